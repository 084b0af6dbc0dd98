rule: A wrong answer bounds the inferred limit by its slowest run on all tests
runs:
  - {command: verify, exit: 0, says: makes it 2 s}
