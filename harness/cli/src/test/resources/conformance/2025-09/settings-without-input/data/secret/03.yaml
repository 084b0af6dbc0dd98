args: [a]
