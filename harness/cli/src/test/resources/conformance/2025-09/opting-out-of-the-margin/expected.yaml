rule: "use_for_time_limit: false frees a submission from the margin"
without: [data/sample, data/secret/3.in, data/secret/3.ans]
runs:
  - {command: verify, exit: 0}
