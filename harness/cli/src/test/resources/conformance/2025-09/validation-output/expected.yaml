rule: An output validator past its output limit is a judge error
runs:
  - {command: judge ./submissions/accepted/right.sh, exit: 3, says: validation_output}
