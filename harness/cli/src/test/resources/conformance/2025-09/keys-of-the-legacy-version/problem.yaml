problem_format_version: 2025-09
validator_flags: float_tolerance 0.5
