rule: "The name of a folder replaces its demands, and a glob adds to them"
runs:
  - {command: verify, exit: 1, says: b.sh should get RTE}
