rule: The other files of a test need its .in file
runs:
  - {command: verify, exit: 1, says: "4.ans: has no .in file"}
