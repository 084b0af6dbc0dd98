rule: "As in PyYAML, the last value of a key holds"
runs:
  - {command: verify, exit: 0}
