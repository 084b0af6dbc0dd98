input_validator_args: ["{{most}}"]
