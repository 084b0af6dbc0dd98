rule: An extra tag can be about the whole testset
runs:
  - {command: verify, exit: 1, says: should get RTE}
