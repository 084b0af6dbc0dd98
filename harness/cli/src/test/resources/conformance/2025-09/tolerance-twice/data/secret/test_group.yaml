output_validator_args: [float_tolerance, "0.1", float_absolute_tolerance, "0.1"]
