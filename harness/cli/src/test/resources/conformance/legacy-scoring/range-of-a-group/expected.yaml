rule: A score outside the range of its group is an error
runs:
  - {command: judge ./submissions/accepted/right.sh, exit: 3, says: the group secret/a}
