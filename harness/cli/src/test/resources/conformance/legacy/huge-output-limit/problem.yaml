limits: {output: 24576}
