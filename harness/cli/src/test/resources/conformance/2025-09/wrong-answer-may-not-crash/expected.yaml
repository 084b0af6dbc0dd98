rule: wrong_answer permits only AC and WA
runs:
  - {command: verify, exit: 1, says: gets RTE on secret/3}
