max_score: 39.5
