max_score: 100
