rule: A submission above the limit on code is rejected
runs:
  - {command: judge ./long.sh, result: CE}
