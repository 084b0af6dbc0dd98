arg: [x]
