rule: An answer that the statement does not show need not pass
runs:
  - {command: verify, exit: 0}
