rule: A partial submission does not get the best score
runs:
  - {command: verify, exit: 1, says: scores 100 of 100}
