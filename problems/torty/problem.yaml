format: 1
title: Torty and Shields
position: 1
limits:
  time_ms: 1000
  memory_mib: 256
bounds:
  n: [1, 200000]
  l: [1, 1000000000]
  b: [1, 1000000000]
  x: [-1000000000, 1000000000]
validator: movingintervals.validators.TortyValidator
checker: movingintervals.checkers.MoveCountChecker
unique_answer: true
generators: movingintervals.generators.intervals.TortyGenerators
solver: movingintervals.generators.intervals.TortySolver
reference: accepted/Reference.java
credits:
  source: After "Moving intervals for packing and covering" by Rain Jiang, Kai Jiang and Minghui Jiang
  license: permission
  rights_owner: The moving-intervals contributors
