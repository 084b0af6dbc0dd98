rule: A score for a sample is ignored
runs:
  - {command: judge ./a.sh, result: AC 100}
  - {command: judge ./b.sh, result: AC 100}
