rule: A score above that of the test is a judge error
runs:
  - {command: judge ./a.sh, exit: 3, says: "more than the test's 30"}
