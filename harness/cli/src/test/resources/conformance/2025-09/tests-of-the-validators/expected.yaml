rule: Invalid inputs and outputs must be rejected
runs:
  - {command: verify, exit: 1, says: should be invalid}
  - {command: verify, exit: 1, says: the checker accepts it}
