rule: A tolerance is given once
runs:
  - {command: verify, exit: 1, says: given twice}
