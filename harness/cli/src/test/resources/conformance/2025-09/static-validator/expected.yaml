rule: A static validator is refused
runs:
  - {command: verify, exit: 2, says: static validator}
