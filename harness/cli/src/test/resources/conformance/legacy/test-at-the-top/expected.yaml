rule: Tests lie in sample and secret
runs:
  - {command: verify, exit: 1, says: is not judged}
