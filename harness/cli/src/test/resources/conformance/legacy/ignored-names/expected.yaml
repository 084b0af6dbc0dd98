rule: A file with a forbidden name counts as absent
runs:
  - {command: verify, exit: 0, says: "a copy.in: left out"}
