rule: "validation: custom needs an output validator"
runs:
  - {command: verify, exit: 2, says: takes one output validator}
