rule: "Tests run in the order of their names as text, without the extension"
runs:
  - {command: judge ./crash.sh, result: WA}
  - {command: judge ./ten.sh, result: RTE}
