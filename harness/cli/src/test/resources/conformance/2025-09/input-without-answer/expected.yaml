rule: A test needs its .ans file
runs:
  - {command: verify, exit: 2, says: has no .ans file}
