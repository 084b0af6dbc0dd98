max_score: 0
