rule: A score of secret above its max_score is a judge error
runs:
  - {command: judge ./submissions/accepted/right.sh, exit: 3, says: at most 100}
