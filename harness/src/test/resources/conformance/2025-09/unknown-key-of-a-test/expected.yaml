rule: An unknown key of a test is an error
runs:
  - {command: verify, exit: 1, says: "'arg'"}
