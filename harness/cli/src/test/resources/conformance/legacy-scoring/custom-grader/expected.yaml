rule: A custom grader gets its flags and the results
runs:
  - {command: judge ./submissions/accepted/right.sh, result: AC 74}
