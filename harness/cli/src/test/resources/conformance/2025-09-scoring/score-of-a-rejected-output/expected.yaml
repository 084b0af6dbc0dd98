rule: A score for a rejected output is a judge error
runs:
  - {command: judge ./a.sh, exit: 3, says: that it rejects}
