rule: The type submit-answer is refused
runs:
  - {command: verify, exit: 2, says: submit-answer}
