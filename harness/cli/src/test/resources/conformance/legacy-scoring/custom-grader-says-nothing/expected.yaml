rule: A grader without a result is a judge error
runs:
  - {command: judge ./submissions/accepted/right.sh, exit: 3, says: no verdict with a score}
