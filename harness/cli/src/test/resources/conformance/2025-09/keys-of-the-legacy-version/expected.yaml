rule: A key of the legacy version is an error
runs:
  - {command: verify, exit: 1, says: has no key}
