rule: "The default validator gets the flags of the problem, and then those of the group"
runs:
  - {command: judge ./sample.sh, result: AC}
  - {command: judge ./secret.sh, result: WA}
