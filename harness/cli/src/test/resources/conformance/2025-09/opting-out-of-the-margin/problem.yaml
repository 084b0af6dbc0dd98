problem_format_version: 2025-09
name: Double
limits: {time_limit: 1, time_multipliers: {ac_to_time_limit: 5}}
