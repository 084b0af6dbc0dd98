rule: submissions.yaml can name the class to start
runs:
  - {command: judge ./submissions/accepted/Two.java, result: AC}
