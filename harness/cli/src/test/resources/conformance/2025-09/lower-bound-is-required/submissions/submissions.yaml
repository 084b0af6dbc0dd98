accepted: {use_for_time_limit: false}
