rule: A problem is not both pass-fail and scoring
runs:
  - {command: verify, exit: 2, says: either pass-fail or scoring}
