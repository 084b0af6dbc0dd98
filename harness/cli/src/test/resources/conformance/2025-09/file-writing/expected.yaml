rule: "Files may be written if the package says so, and count as output"
runs:
  - {command: judge ./small.sh, result: AC}
  - {command: judge ./large.sh, result: OLE}
