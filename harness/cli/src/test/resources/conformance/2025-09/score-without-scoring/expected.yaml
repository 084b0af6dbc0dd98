rule: A pass-fail problem takes no score
runs:
  - {command: judge ./submissions/accepted/right.sh, exit: 3, says: does not use its scores}
