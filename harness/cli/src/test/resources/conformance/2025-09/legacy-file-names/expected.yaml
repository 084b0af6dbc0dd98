rule: Only test_group.yaml and output_validator/ are read
runs:
  - {command: verify, exit: 1, says: reads only test_group.yaml}
  - {command: verify, exit: 1, says: looks only in output_validator/}
