rule: "secret adds up its groups, which are pass-fail unless they say otherwise"
runs:
  - {command: judge ./a.sh, result: WA 60}
  - {command: judge ./b.sh, result: WA 70}
  - {command: judge ./sample.sh, result: WA 100}
