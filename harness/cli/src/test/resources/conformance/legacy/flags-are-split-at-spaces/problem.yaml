validation: custom
validator_flags: a\d "x"
