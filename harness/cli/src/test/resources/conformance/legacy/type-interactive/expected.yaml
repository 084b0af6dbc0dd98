rule: "As in DOMjudge, the type alone makes a problem interactive"
runs:
  - {command: judge ./submissions/accepted/right.sh, result: AC}
