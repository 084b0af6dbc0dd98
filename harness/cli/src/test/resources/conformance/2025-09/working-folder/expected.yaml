rule: "A submission finds its own files and those of the test, and nothing else"
runs:
  - {command: judge ./look.sh, result: AC}
