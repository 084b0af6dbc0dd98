rule: An output validator past its time is a judge error
runs:
  - {command: judge ./submissions/accepted/right.sh, exit: 3, says: was stopped}
