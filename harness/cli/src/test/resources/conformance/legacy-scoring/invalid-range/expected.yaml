rule: A range is two numbers in order
runs:
  - {command: verify, exit: 2, says: a range is}
