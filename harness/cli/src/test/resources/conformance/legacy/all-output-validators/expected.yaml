rule: Every output validator must accept
runs:
  - {command: judge ./submissions/accepted/right.sh, result: WA}
