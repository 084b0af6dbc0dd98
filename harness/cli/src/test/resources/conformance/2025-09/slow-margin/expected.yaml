rule: A submission that must time out needs time_limit_to_tle times the limit
without: [data/sample, data/secret/3.in, data/secret/3.ans]
runs:
  - {command: verify, exit: 1, says: near.py misses its margin}
