validator_flags: float_absolute_tolerance 0.5
