rule: An output validator that exits with 0 is a judge error
runs:
  - {command: judge ./submissions/accepted/right.sh, exit: 3, says: "42 accepts"}
