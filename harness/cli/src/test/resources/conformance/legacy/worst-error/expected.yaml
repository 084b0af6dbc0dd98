rule: "With on_reject: continue, the worst verdict counts"
runs:
  - {command: judge ./a.sh, result: RTE}
