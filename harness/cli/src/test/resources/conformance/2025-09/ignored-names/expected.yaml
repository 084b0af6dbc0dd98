rule: A file or folder with a forbidden name counts as absent
runs:
  - {command: verify, exit: 0, says: "a+b: left out"}
