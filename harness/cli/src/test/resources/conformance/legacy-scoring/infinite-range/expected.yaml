rule: A range may be infinite
runs:
  - {command: judge ./submissions/accepted/right.sh, result: AC 860}
