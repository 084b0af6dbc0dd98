rule: "A test inherits args from its group, and the input validator gets them after its own"
runs:
  - {command: verify, exit: 0}
