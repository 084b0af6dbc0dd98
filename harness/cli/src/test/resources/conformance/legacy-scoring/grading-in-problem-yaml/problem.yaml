type: scoring
grading: {accept_score: 10}
