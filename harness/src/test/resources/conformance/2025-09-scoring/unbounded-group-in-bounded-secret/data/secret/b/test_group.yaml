score_aggregation: sum
