rule: "Braces match submissions and tests, and a message must be drawn"
runs:
  - {command: verify, exit: 1, says: "b.sh should get the checker message 'said 7'"}
