rule: "secret has groups or tests, and not both"
runs:
  - {command: verify, exit: 2, says: has tests beside its groups}
