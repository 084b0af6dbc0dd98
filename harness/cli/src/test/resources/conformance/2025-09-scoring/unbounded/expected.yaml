rule: An unbounded test needs score.txt
runs:
  - {command: judge ./score.sh, result: AC 1040}
  - {command: judge ./submissions/accepted/right.sh, exit: 3, says: has to write score.txt}
  - {command: judge ./share.sh, exit: 3, says: has to write score.txt}
