problem_format_version: 2025-09
name: Double
limits: {time_limit: 0.3, time_resolution: 0.1, time_multipliers: {time_limit_to_tle: 4}}
