rule: As in BAPCtools, a package without a secret test is judged, with a warning
without: [data/secret]
runs:
  - {command: verify, exit: 0, says: no test is hidden}
