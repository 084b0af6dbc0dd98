rule: "As in problemtools and DOMjudge, a folder is about the final verdict"
runs:
  - {command: verify, exit: 0}
