rule: A submission above the limit on code is rejected. Included files do not count
runs:
  - {command: judge ./full.sh, result: AC}
  - {command: judge ./long.sh, result: CE, says: "1 KiB of code"}
