rule: The format has no OLE, so endless output counts as a time-out with any margin
runs:
  - {command: verify, exit: 0}
