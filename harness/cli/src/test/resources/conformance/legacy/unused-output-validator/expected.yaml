rule: "An output validator needs validation: custom"
runs:
  - {command: verify, exit: 1, says: "validation: custom"}
