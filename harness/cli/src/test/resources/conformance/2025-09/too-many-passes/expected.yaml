rule: A pass beyond validation_passes is a judge error
runs:
  - {command: judge ./submissions/accepted/right.sh, exit: 3, says: than the limit of 2}
