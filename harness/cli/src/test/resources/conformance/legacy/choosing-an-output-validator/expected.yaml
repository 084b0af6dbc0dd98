rule: A group that chooses one of several output validators is refused
runs:
  - {command: verify, exit: 2, says: not supported}
