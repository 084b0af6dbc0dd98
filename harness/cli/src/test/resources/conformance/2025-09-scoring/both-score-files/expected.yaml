rule: "A validator writes only one of the two files, on all tests"
runs:
  - {command: judge ./once.sh, exit: 3, says: writes both}
  - {command: judge ./apart.sh, exit: 3, says: on others}
