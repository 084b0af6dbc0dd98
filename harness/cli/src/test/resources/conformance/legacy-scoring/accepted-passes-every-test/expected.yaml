rule: An accepted submission passes every test
runs:
  - {command: verify, exit: 1, says: WA on secret/a/3}
