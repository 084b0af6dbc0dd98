problem_format_version: 2025-09
name: Double
limits: {time_limit: 1}
type: [submit-answer, interactive]
