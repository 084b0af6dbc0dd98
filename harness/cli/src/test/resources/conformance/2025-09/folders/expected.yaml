rule: Each default folder has its demands
runs:
  - {command: verify, exit: 0}
