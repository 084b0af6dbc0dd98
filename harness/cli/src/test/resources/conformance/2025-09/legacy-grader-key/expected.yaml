rule: The keys of the legacy graders have no meaning
runs:
  - {command: verify, exit: 1, says: on_reject}
