max_score: 1
