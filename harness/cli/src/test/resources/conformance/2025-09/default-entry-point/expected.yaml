rule: A folder starts at its own __main__.py
runs:
  - {command: judge ./submissions/accepted/p, result: AC}
