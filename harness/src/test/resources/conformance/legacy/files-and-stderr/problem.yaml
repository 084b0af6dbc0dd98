limits: {output: 1}
