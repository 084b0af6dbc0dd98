rule: The .out file of a sample must pass
runs:
  - {command: verify, exit: 1, says: rejects the right output of sample/1}
