rule: A group scores only if the groups that it needs pass
runs:
  - {command: judge ./a.sh, result: WA 0}
  - {command: judge ./sample.sh, result: WA 40}
