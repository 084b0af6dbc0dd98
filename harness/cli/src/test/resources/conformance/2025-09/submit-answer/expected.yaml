rule: The type submit-answer excludes interactive
runs:
  - {command: verify, exit: 2, says: submit-answer excludes}
