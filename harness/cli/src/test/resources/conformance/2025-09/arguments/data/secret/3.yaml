args: ["3"]
