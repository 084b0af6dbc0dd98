rule: "A message is looked for in judgemessage.txt, and not in stderr"
runs:
  - {command: verify, exit: 1, says: "a.sh should get the checker message 'said 7'"}
