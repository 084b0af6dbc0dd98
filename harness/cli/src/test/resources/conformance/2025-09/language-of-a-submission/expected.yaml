rule: submissions.yaml can name a variant of a language
runs:
  - {command: judge ./submissions/accepted/a.py, result: AC}
