format: 1
title: Ferries at the Quay
limits:
  time_ms: 2000
  memory_mib: 256
bounds:
  n: [1, 150000]
  l: [1, 1000000000]
  b: [1, 1000000000]
  x: [-1000000000, 1000000000]
validator: movingintervals.validators.PackValidator
checker: movingintervals.checkers.MoveCountChecker
unique_answer: true
generators: movingintervals.generators.intervals.PackGenerators
solver: movingintervals.generators.intervals.PackSolver
reference: accepted/Reference.java
credits:
  source: Our story, on a task of "Moving intervals for packing and covering" by Rain Jiang, Kai Jiang and Minghui Jiang
  license: permission
  rights_owner: The moving-intervals contributors
