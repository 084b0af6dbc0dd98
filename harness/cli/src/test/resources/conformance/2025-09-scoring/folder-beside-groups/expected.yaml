rule: Every folder beside a group is a group
runs:
  - {command: verify, exit: 2, says: needs a test_group.yaml}
