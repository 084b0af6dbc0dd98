{type: scoring, validation: custom score}
