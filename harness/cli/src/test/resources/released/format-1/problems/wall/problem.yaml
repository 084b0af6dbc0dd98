format: 1
title: A Short Wall
limits:
  time_ms: 1500
  memory_mib: 128
bounds:
  n: [1, 30]
  l: [1, 1000]
  b: [1, 1000]
  x: [-1000, 1000]
validator: movingintervals.validators.TortyValidator
checker: movingintervals.checkers.MoveCountChecker
unique_answer: true
generators: movingintervals.generators.intervals.TortyGenerators
solver: movingintervals.generators.intervals.TortySolver
reference: accepted/Reference.java
credits:
  source: Spring round
  license: cc by-sa
  rights_owner: The jury
