rule: Some submission gives the time limit a lower bound
runs:
  - {command: verify, exit: 1, says: lower bound}
