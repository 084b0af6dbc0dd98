rule: quitp gives points. _pc and quitpi have no agreed score
runs:
  - {command: judge ./some.sh, result: AC 2.5}
  - {command: judge ./none.sh, result: WA 0}
  - {command: judge ./zero.sh, result: WA 0}
  - {command: judge ./partial.sh, exit: 3, says: "_pc(7)"}
  - {command: judge ./info.sh, exit: 3, says: quitpi}
