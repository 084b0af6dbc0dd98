rule: The .out file of a secret test must pass
runs:
  - {command: verify, exit: 1, says: the right output of secret/2}
