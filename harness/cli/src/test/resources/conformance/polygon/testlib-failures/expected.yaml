rule: "FAIL, an unknown code, and points without a use are faults of the jury"
runs:
  - {command: judge ./fail.sh, exit: 3, says: failed on}
  - {command: judge ./unknown.sh, exit: 3, says: exit code 5}
  - {command: judge ./points.sh, exit: 3, says: where tests have points}
