rule: The settings of a test need its .in file
runs:
  - {command: verify, exit: 1, says: "03.yaml: has no .in file"}
