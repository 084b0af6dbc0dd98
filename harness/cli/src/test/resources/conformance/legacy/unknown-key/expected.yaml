rule: A limit that has no effect is an error, but the package opens
runs:
  - {command: verify, exit: 1, says: time_multipliers}
  - {command: judge ./submissions/accepted/right.sh, result: AC}
