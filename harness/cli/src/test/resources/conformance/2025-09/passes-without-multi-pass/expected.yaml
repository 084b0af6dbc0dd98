rule: validation_passes is only for a multi-pass problem
runs:
  - {command: verify, exit: 1, says: needs the type multi-pass}
