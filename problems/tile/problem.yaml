format: 1
title: The Garden Path
limits:
  time_ms: 2000
  memory_mib: 256
bounds:
  n: [1, 1000]
  k: [0, 12]
  c: [1, 4]
  l: [1, 1000000]
  x: [-1000000000, 1000000000]
validator: movingintervals.validators.TileValidator
checker: movingintervals.checkers.TilingChecker
generators: movingintervals.generators.intervals.TileGenerators
solver: movingintervals.generators.intervals.TileSolver
reference: accepted/Reference.java
credits:
  source: Our story, on a task of "Moving intervals for packing and covering" by Rain Jiang, Kai Jiang and Minghui Jiang
  license: permission
  rights_owner: The moving-intervals contributors
