limits: {time_multipliers: 1}
