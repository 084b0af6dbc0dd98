max_score: 5
