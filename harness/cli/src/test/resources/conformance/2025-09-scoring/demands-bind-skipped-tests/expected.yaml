rule: A demand binds the tests that no score depends on
runs:
  - {command: verify, exit: 1, says: gets RTE on secret/a/3}
