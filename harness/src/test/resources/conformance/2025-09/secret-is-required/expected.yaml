rule: There is a secret test
without: [data/secret]
runs:
  - {command: verify, exit: 1, says: "secret: has no tests"}
