rule: "With validation: custom score, score.txt is the score of a test"
runs:
  - {command: judge ./submissions/accepted/right.sh, result: AC 22}
  - {command: judge ./a.sh, exit: 3, says: no score.txt}
