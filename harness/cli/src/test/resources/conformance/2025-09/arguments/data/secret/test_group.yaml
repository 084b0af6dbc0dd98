{args: ["2"], input_validator_args: ["50"]}
