rule: nextpass.in with a rejection is a judge error
runs:
  - {command: judge ./submissions/accepted/right.sh, exit: 3, says: as it rejects}
