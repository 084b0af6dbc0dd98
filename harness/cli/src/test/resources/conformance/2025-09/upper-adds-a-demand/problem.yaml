problem_format_version: 2025-09
name: Double
limits: {time_limit: 0.3, time_resolution: 0.1}
