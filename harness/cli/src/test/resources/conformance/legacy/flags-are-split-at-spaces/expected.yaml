rule: As in problemtools, quotes and backslashes in flags have no meaning
runs:
  - {command: judge ./submissions/accepted/right.sh, result: AC}
