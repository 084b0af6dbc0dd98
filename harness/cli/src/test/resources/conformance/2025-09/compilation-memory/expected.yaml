rule: A compilation past its limit is a compile error
runs:
  - {command: judge ./a.cpp, result: CE, says: "16 MiB"}
