rule: A grader without a result is a judge error
runs:
  - {command: judge ./submissions/accepted/right.sh, exit: 3, says: expected a verdict and a score}
