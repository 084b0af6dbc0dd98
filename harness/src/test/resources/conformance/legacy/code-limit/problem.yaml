limits: {code: 1}
