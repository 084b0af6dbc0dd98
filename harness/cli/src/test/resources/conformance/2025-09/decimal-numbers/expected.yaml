rule: A floating-point number is decimal
runs:
  - {command: judge ./hex.sh, result: WA}
  - {command: judge ./cut.sh, result: WA}
  - {command: judge ./fine.sh, result: AC}
