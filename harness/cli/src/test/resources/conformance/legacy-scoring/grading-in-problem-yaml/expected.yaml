rule: "As in problemtools, the scores in problem.yaml come first"
runs:
  - {command: judge ./submissions/accepted/right.sh, result: AC 30}
