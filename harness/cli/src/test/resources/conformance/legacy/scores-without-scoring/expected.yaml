rule: A pass-fail problem has no scores and no partial solutions
runs:
  - {command: verify, exit: 1, says: scores need}
  - {command: verify, exit: 1, says: "partially_accepted: needs"}
