rule: The output limit counts stdout and stderr together
runs:
  - {command: judge ./loud.sh, result: OLE}
  - {command: judge ./quiet.sh, result: AC}
