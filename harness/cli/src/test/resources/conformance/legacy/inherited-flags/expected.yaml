rule: A group inherits each setting from the nearest group that has it
runs:
  - {command: verify, exit: 1, says: secret/deep/4}
