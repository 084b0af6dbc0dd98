rule: A group needs only earlier groups
runs:
  - {command: verify, exit: 2, says: an earlier group}
