input_validator_args: {rang: ["2"]}
