problem_format_version: 2025-09
name: Double
limits: {time_limit: 1}
constants: {two: {value: 2, word: two}, most: 50}
