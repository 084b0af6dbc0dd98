rule: A score in a pass-fail group is a judge error
runs:
  - {command: judge ./a.sh, exit: 3, says: the group is pass-fail}
