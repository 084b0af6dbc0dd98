rule: The time limit is a multiple of time_resolution
runs:
  - {command: verify, exit: 1, says: no multiple of time_resolution}
