rule: "_pc(N) exits with N, and is no OK whatever N is"
runs:
  - {command: judge ./zero.sh, result: WA}
  - {command: judge ./three.sh, result: WA}
  - {command: judge ./testsys.sh, result: WA}
