score_aggregation: pass-fail
