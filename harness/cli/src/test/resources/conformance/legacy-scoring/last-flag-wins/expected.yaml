rule: "Of two modes, the last is used"
runs:
  - {command: judge ./submissions/accepted/right.sh, result: AC 100}
