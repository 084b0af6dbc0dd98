rule: A wrong answer bounds the inferred limit by its slowest run on all tests
runs:
  - {command: verify, exit: 0, says: so the limit is 2 s}
