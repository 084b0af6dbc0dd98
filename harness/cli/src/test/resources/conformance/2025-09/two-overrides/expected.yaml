rule: At most one file takes the place of an answer
runs:
  - {command: verify, exit: 1, says: both .out and .ans.statement}
