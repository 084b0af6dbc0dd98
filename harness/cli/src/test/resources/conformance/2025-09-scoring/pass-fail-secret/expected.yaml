rule: A pass-fail secret has only pass-fail groups
runs:
  - {command: verify, exit: 2, says: has to be pass-fail}
