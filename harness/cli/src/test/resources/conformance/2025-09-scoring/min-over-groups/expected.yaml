rule: "min takes the least of all groups, also after one that fails with points"
runs:
  - {command: judge ./a.sh, result: WA 0}
