input_validator_flags: "3"
