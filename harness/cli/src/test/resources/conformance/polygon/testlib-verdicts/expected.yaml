rule: "testlib has codes for WA, PE, a long output and a short one"
runs:
  - {command: judge ./wa.sh, result: WA}
  - {command: judge ./pe.sh, result: PE}
  - {command: judge ./dirt.sh, result: PE}
  - {command: judge ./eof.sh, result: PE}
