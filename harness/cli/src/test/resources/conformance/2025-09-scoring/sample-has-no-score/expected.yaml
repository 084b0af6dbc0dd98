rule: sample has no max_score
runs:
  - {command: verify, exit: 1, says: only secret and its groups}
