max_score: 41
