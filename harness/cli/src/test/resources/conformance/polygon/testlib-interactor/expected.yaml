rule: An interactor ends as a checker does
runs:
  - {command: judge ./solutions/right.sh, result: AC}
  - {command: judge ./zero.sh, result: WA}
  - {command: judge ./wa.sh, result: WA}
  - {command: judge ./fail.sh, exit: 3, says: failed on}
