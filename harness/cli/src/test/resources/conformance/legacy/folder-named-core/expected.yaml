rule: Every folder with an allowed name is judged
runs:
  - {command: verify, exit: 1, says: secret/core/7}
