rule: An output limit above ours does not keep a package from opening
runs:
  - {command: verify, exit: 0, says: at most 1024 MiB}
