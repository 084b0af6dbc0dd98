rule: A pass-fail problem has no max_score
runs:
  - {command: verify, exit: 1, says: "type: scoring"}
