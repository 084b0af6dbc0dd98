rule: ignore_sample is only for the top level
runs:
  - {command: verify, exit: 1, says: only for the top level}
