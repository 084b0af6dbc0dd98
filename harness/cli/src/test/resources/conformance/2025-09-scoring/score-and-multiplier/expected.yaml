rule: "score.txt is the score of a test, and score_multiplier.txt a share of it"
runs:
  - {command: judge ./score.sh, result: AC 77.5}
  - {command: judge ./share.sh, result: AC 85}
