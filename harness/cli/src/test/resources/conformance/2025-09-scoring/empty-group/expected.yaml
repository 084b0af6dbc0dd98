rule: A group has a test
runs:
  - {command: verify, exit: 2, says: the group has no tests}
