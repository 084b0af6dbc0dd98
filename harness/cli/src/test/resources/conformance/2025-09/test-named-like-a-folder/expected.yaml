rule: A test does not have the name of a folder beside it
runs:
  - {command: verify, exit: 1, says: name of a folder}
