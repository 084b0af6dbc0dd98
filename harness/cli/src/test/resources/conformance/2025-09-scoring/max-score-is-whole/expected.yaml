rule: max_score is an integer from 0 on
runs:
  - {command: verify, exit: 2, says: expected an integer}
