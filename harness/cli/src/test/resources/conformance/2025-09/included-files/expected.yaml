rule: "The folder of a language replaces include/default, and its files replace submitted ones"
runs:
  - {command: judge ./submissions/accepted/f, result: AC}
