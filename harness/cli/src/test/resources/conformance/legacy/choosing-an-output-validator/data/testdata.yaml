output_validator_flags: {name: check, flags: a}
