input_validator_flags: "1"
input_validator_flags: "50"
