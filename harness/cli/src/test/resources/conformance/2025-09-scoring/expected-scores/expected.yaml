rule: A score can be expected of a submission and of a group
runs:
  - {command: verify, exit: 1, says: "should score 60 on secret/b, but scores 30"}
