rule: Only a scoring problem can expect a score
runs:
  - {command: verify, exit: 1, says: the problem gives none}
