rule: "A score is one decimal number from 0 on, and a multiplier is at most 1"
runs:
  - {command: judge ./negative.sh, exit: 3, says: negative}
  - {command: judge ./word.sh, exit: 3, says: takes one number}
  - {command: judge ./empty.sh, exit: 3, says: takes one number}
  - {command: judge ./share.sh, exit: 3, says: "lies in [0, 1]"}
