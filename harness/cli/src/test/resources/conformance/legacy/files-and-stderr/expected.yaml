rule: "A submission may write files, and stderr is not limited"
runs:
  - {command: judge ./a.sh, result: AC}
