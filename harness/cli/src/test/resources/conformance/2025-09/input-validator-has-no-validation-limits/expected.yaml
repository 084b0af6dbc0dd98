rule: validation_time binds only the output validator
runs:
  - {command: validate ./data/secret/2.in, exit: 0}
