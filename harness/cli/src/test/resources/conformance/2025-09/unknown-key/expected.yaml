rule: A key of problem.yaml that is nearly a known one is an error
runs:
  - {command: verify, exit: 1, says: alow_file_writing}
  - {command: judge ./submissions/accepted/right.sh, result: AC}
