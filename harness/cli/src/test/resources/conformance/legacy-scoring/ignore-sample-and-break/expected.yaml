rule: "With on_reject: break, a failed sample ends the judging"
runs:
  - {command: judge ./a.sh, result: WA 0}
  - {command: verify, exit: 1, says: "on_reject: continue"}
