rule: The demands of a folder bind the tests after a time-out too
runs:
  - {command: verify, exit: 1, says: on secret/3}
