rule: A group needs only pass-fail groups
runs:
  - {command: verify, exit: 2, says: that is pass-fail}
