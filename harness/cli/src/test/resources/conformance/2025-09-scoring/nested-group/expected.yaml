rule: A group has no groups
runs:
  - {command: verify, exit: 2, says: only the folders directly in secret}
