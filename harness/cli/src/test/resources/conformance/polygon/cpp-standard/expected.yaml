rule: The type of a source names its standard
runs:
  - {command: judge ./solutions/old.cpp, result: AC}
