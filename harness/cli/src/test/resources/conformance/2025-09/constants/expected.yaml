rule: "Constants are filled into validators, groups, included files and example submissions"
runs:
  - {command: verify, exit: 0}
  - {command: judge ./included.sh, result: AC}
  - {command: judge ./own.sh, result: AC}
