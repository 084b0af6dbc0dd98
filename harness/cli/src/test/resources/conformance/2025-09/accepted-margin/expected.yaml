rule: The time limit leaves ac_to_time_limit times the slowest accepted run
without: [data/sample, data/secret/3.in, data/secret/3.ans]
runs:
  - {command: verify, exit: 1, says: "5 times that"}
