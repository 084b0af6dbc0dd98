rule: A group is unbounded only if secret is
runs:
  - {command: verify, exit: 2, says: needs a max_score}
