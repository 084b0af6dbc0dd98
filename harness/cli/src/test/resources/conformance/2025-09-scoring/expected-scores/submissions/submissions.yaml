wrong_answer/a.sh:
  score: [60, 80]
  secret/b: {score: 60}
