format: 1
title: Blue Puppy and UFOs
limits:
  time_ms: 2000
  memory_mib: 256
bounds:
  n: [1, 100000]
  l: [1, 1000000000]
  b: [1, 1000000000]
  x: [-1000000000, 1000000000]
validator: movingintervals.validators.PuppyValidator
checker: movingintervals.checkers.MoveCountChecker
generators: movingintervals.generators.intervals.PuppyGenerators
solver: movingintervals.generators.intervals.PuppySolver
reference: accepted/Reference.java
