rule: An unknown limit is an error
runs:
  - {command: verify, exit: 1, says: memroy}
