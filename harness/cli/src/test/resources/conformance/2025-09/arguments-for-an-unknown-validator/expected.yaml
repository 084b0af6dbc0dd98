rule: Arguments name a validator that exists
runs:
  - {command: verify, exit: 1, says: "no input validator named 'rang'"}
