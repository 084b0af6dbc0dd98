rule: By default a submission can write no file
runs:
  - {command: judge ./here.sh, result: RTE}
  - {command: judge ./temp.sh, result: RTE}
  - {command: stress ./here.sh --time 5, exit: 1, says: RTE}
