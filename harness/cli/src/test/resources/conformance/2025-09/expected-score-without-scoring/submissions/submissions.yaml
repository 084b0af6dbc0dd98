accepted: {score: 100}
