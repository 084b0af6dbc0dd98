rule: A group that is not run has failed
runs:
  - {command: judge ./a.sh, result: WA 0}
  - {command: judge ./submissions/accepted/right.sh, result: AC 100}
