rule: The first line decides the version of Python
runs:
  - {command: judge ./a.py, result: AC}
  - {command: judge ./b.py, result: AC}
