max_score: unbounded
