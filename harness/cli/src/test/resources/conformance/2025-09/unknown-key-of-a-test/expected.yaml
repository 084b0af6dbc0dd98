rule: A key of a test that is nearly a known one is an error
runs:
  - {command: verify, exit: 1, says: "'arg'"}
