format: 1
title: Blue Puppy and UFOs
position: 2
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
unique_answer: true
generators: movingintervals.generators.intervals.PuppyGenerators
solver: movingintervals.generators.intervals.PuppySolver
reference: accepted/Reference.java
credits:
  source: After "Moving intervals for packing and covering" by Rain Jiang, Kai Jiang and Minghui Jiang
  license: permission
  rights_owner: The moving-intervals contributors
