rule: "grading: custom needs a grader"
runs:
  - {command: verify, exit: 2, says: one program in graders/}
