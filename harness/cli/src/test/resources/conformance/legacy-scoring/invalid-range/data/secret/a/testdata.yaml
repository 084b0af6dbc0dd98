range: 5 1
