rule: "use_for_time_limit: upper adds a time-out to what is required"
runs:
  - {command: verify, exit: 1, says: should get WA}
