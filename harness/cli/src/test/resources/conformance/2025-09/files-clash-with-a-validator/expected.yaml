rule: A file of a test cannot have the name of a file of an input validator
runs:
  - {command: verify, exit: 2, says: has the name of a file of the validator}
