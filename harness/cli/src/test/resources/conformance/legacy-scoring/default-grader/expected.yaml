rule: "Each group has its own grader, and the sample can be ignored"
runs:
  - {command: judge ./a.sh, result: AC 60}
  - {command: judge ./all.sh, result: WA 0}
  - {command: verify, exit: 0}
