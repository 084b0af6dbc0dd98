rule: Only the listed languages may be used
runs:
  - {command: judge ./right.py, result: AC}
  - {command: verify, exit: 1, says: "allows only python3numpy, cpp"}
