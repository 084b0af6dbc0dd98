# The secret tests, in the order in which they are judged. See docs/authoring.md.
# d is the spare count n - floor(b / l), and the tail is b mod l.
format: 1
tests:
  # Tiny fixed corners. These do not change with the seed.
  - name: smallest
    purpose: Every bound at its low end, and nobody moves.
    input: "1 1 1\n0\n"
  - name: single-touching
    purpose: A lone UFO that only touches the beach has to move.
    input: "1 1 1\n-1\n"
  - name: single-touching-right
    purpose: The same at the far end.
    input: "1 1 1\n1\n"
  - name: single-longest
    purpose: The largest l and b, against tables and loops over them.
    input: "1 1000000000 1000000000\n0\n"
  - name: single-longest-late
    purpose: Off by 1 in 10^9, against tolerances and floats.
    input: "1 1000000000 1000000000\n1\n"
  - name: single-barely-in
    purpose: The last unit of a UFO covers the whole beach.
    input: "1 1000000000 1\n-999999999\n"
  - name: single-short
    purpose: A UFO longer than the beach that stops 1 short.
    input: "1 5 3\n-3\n"
  - name: extreme-coordinates
    purpose: Both ends of x, and n*l is negative as an int.
    input: "3 1000000000 1000000000\n1000000000 -1000000000 1000000000\n"
  - name: product-wraps-to-b
    purpose: n*l equals b in 32 bits, yet there are spares.
    input: "9 536870912 536870912\n-5 7 7 7 7 7 7 7 7\n"
  - name: pair-stacked
    purpose: Two UFOs in one place cover once.
    input: "2 3 6\n3 3\n"
  - name: all-useful-all-move
    purpose: Both UFOs are over the beach, and neither can stay.
    input: "2 5 9\n3 8\n"
  - name: halves-just-meet
    purpose: Two UFOs cover 10^9 with nothing to spare.
    input: "2 500000000 1000000000\n500000000 0\n"
  - name: halves-just-part
    purpose: The second lies 1 too far right.
    input: "2 500000000 1000000000\n500000001 0\n"
  - name: halves-just-early
    purpose: The first lies 1 too far left.
    input: "2 500000000 1000000000\n500000000 -1\n"
  - name: span-past-30-bits
    purpose: From -l to b is more than 2^30, which a key with a 30-bit field for the position loses.
    input: "2 999999993 999999994\n999999996 999999998\n"

  # Small enough for the brute force.
  - name: tiny-pincer-meets
    purpose: Two UFOs meet exactly, with l = 10^9.
    generator: pincer
    args: {n: 5..9, l: max, b: 900000000..max, gap: 0, order: shuffled}
  - name: tiny-pincer-misses
    purpose: Two UFOs miss by 1, with l = 10^9.
    generator: pincer
    args: {n: 5..9, l: max, b: 900000000..max, gap: 1, order: shuffled}
  - name: tiny-holes-exact
    purpose: Holes of exactly k*l, and no UFO to spare.
    generator: gaps
    args: {left: slot-bare, right: slot-bare, hole: exact, n: 12..14, extra: 0, moves: 3..5, holes: 2..3, l: 60000000..max, idle: touching, order: shuffled}
  - name: tiny-holes-one-over
    purpose: Holes of k*l + 1 with long UFOs.
    generator: gaps
    args: {left: one-bare, right: one-bare, hole: one-over, n: 12..14, extra: 1, moves: 3..5, holes: 3, l: 60000000..max, idle: stacked, order: shuffled}
  - name: tiny-ends-barely-in
    purpose: Both end UFOs cover a single unit, and are needed.
    generator: gaps
    args: {left: barely-in, right: barely-in, hole: any, n: 8..12, extra: 0, moves: 1..3, holes: 1, l: 2..9, idle: outside, order: shuffled}
  - name: tiny-no-spare
    purpose: d = 0, so only remainder 0 can stay.
    generator: uniform
    args: {n: 12..16, spare: 0, l: 2..3, tail: 0, spread: around, order: shuffled}
  - name: tiny-one-spare
    purpose: d = 1 with a tail.
    generator: uniform
    args: {n: 14..16, spare: 1, l: 9..20, tail: 1..max, spread: inside, order: shuffled}
  - name: tiny-dense
    purpose: Overlaps and near misses at both ends.
    generator: uniform
    args: {n: 14..16, spare: 3..4, l: 3..4, tail: 1..max, spread: around, order: shuffled}
  - name: tiny-near-remainders
    purpose: Remainders differ by 1 from each other and from the tail.
    generator: classes
    args: {n: 14..16, spare: 2..3, l: 60000000..max, tail: 1..max, classes: 4, remainders: around-tail, order: shuffled}
  - name: tiny-hull-tie
    purpose: d lies inside an edge of the hull.
    generator: runs
    args: {n: 16, runs: 4, l: 9..20, sizes: equal, entry: any, tail: zero, spare: 2..3, order: shuffled}

  # Medium sizes.
  - name: medium-uniform
    purpose: Scattered UFOs, where greedy choices fail.
    generator: uniform
    args: {n: 250..300, spare: 15..25, l: 1000000..max, tail: 1..max, spread: inside, order: shuffled}
  - name: medium-around-zero
    purpose: Remainders on both sides of the wrap, with negative x.
    generator: classes
    args: {n: 900..1000, spare: 60..90, l: 900000..max, tail: 0, classes: 5, remainders: around-zero, order: shuffled}
  - name: medium-strands
    purpose: Tangled strands, where the longest first is wrong.
    generator: pattern
    args: {shape: strands, n: 2000..3000, width: 4, l: 200000..max, tail: 1..max, spare: 20..40, order: shuffled}
  - name: medium-teeth
    purpose: Dropping a tooth can merge its neighbours.
    generator: pattern
    args: {shape: teeth, n: 2000..3000, width: 12, l: 200000..max, tail: 1..max, spare: 40..60, order: shuffled}

  # Powers of two: remainders on both sides of one.
  - name: power-28-up
    purpose: Remainders step up across 2^28, and d is 1 short.
    generator: powers
    args: {n: 2, power: 28, l: min..max, direction: up, spare: min, order: shuffled}
  - name: power-28-down
    purpose: Remainders step down across 2^28, and d is just enough.
    generator: powers
    args: {n: 2, power: 28, l: min..max, direction: down, spare: max, order: shuffled}
  - name: power-26-up
    purpose: Remainders step up across 2^26 and the powers below, and d is 1 short.
    generator: powers
    args: {n: 12, power: 26, l: min..max, direction: up, spare: min, order: shuffled}
  - name: power-26-down
    purpose: Remainders step down across 2^26 and the powers below, and d is just enough.
    generator: powers
    args: {n: 12, power: 26, l: min..max, direction: down, spare: max, order: shuffled}
  - name: power-24-up
    purpose: Remainders step up across 2^24 and the powers below, and d is 1 short.
    generator: powers
    args: {n: 44, power: 24, l: min..max, direction: up, spare: min, order: shuffled}
  - name: power-24-down
    purpose: Remainders step down across 2^24 and the powers below, and d is just enough.
    generator: powers
    args: {n: 44, power: 24, l: min..max, direction: down, spare: max, order: shuffled}

  # Ties at the deciding penalty, with n just past each power of two.
  - name: ties-17-one-past
    purpose: n = 2^4 + 1, and d lies one past a corner of the hull.
    generator: ties
    args: {n: 17, weight: 1, l: 15..40, levels: 3..5, spacing: scattered, near: 1..2, at: one-past, order: shuffled}
  - name: ties-17-one-before
    purpose: n = 2^4 + 1, and d lies one before a corner of the hull.
    generator: ties
    args: {n: 17, weight: 1, l: max, levels: 2, spacing: adjacent, near: 1..2, at: one-before, order: shuffled}
  - name: ties-33-one-past
    purpose: n = 2^5 + 1, and d lies one past a corner of the hull.
    generator: ties
    args: {n: 33, weight: 1, l: max, levels: 2, spacing: adjacent, near: 1..2, at: one-past, order: shuffled}
  - name: ties-33-one-before
    purpose: n = 2^5 + 1, and d lies one before a corner of the hull.
    generator: ties
    args: {n: 33, weight: 1, l: 15..40, levels: 9..15, spacing: scattered, near: 1..2, at: one-before, order: shuffled}
  - name: ties-65-one-past
    purpose: n = 2^6 + 1, and d lies one past a corner of the hull.
    generator: ties
    args: {n: 65, weight: 3, l: 15..40, levels: 9..15, spacing: scattered, near: 1..2, at: one-past, order: shuffled}
  - name: ties-65-one-before
    purpose: n = 2^6 + 1, and d lies one before a corner of the hull.
    generator: ties
    args: {n: 65, weight: 5, l: max, levels: 4..8, spacing: adjacent, near: 1..2, at: one-before, order: shuffled}
  - name: ties-129-one-past
    purpose: n = 2^7 + 1, and d lies one past a corner of the hull.
    generator: ties
    args: {n: 129, weight: 1, l: max, levels: 4..8, spacing: adjacent, near: 10..16, at: one-past, order: shuffled}
  - name: ties-129-one-before
    purpose: n = 2^7 + 1, and d lies one before a corner of the hull.
    generator: ties
    args: {n: 129, weight: 1, l: 15..40, levels: 3..5, spacing: scattered, near: 6..9, at: one-before, order: shuffled}
  - name: ties-257-one-past
    purpose: n = 2^8 + 1, and d lies one past a corner of the hull.
    generator: ties
    args: {n: 257, weight: 5, l: 15..40, levels: 3..5, spacing: scattered, near: 2..3, at: one-past, order: shuffled}
  - name: ties-257-one-before
    purpose: n = 2^8 + 1, and d lies one before a corner of the hull.
    generator: ties
    args: {n: 257, weight: 2, l: max, levels: 2, spacing: adjacent, near: 2..4, at: one-before, order: shuffled}
  - name: ties-513-one-past
    purpose: n = 2^9 + 1, and d lies one past a corner of the hull.
    generator: ties
    args: {n: 513, weight: 1, l: max, levels: 2, spacing: adjacent, near: 11..17, at: one-past, order: shuffled}
  - name: ties-513-one-before
    purpose: n = 2^9 + 1, and d lies one before a corner of the hull.
    generator: ties
    args: {n: 513, weight: 3, l: 15..40, levels: 9..15, spacing: scattered, near: 14..21, at: one-before, order: shuffled}
  - name: ties-1025-one-past
    purpose: n = 2^10 + 1, and d lies one past a corner of the hull.
    generator: ties
    args: {n: 1025, weight: 2, l: 15..40, levels: 9..15, spacing: scattered, near: 42..64, at: one-past, order: shuffled}
  - name: ties-1025-one-before
    purpose: n = 2^10 + 1, and d lies one before a corner of the hull.
    generator: ties
    args: {n: 1025, weight: 1, l: max, levels: 4..8, spacing: adjacent, near: 48..73, at: one-before, order: shuffled}
  - name: ties-2049-one-past
    purpose: n = 2^11 + 1, and d lies one past a corner of the hull.
    generator: ties
    args: {n: 2049, weight: 3, l: max, levels: 4..8, spacing: adjacent, near: 32..48, at: one-past, order: shuffled}
  - name: ties-2049-one-before
    purpose: n = 2^11 + 1, and d lies one before a corner of the hull.
    generator: ties
    args: {n: 2049, weight: 5, l: 15..40, levels: 3..5, spacing: scattered, near: 8..13, at: one-before, order: shuffled}
  - name: ties-4097-one-past
    purpose: n = 2^12 + 1, and d lies one past a corner of the hull.
    generator: ties
    args: {n: 4097, weight: 1, l: 15..40, levels: 3..5, spacing: scattered, near: 90..136, at: one-past, order: shuffled}
  - name: ties-4097-one-before
    purpose: n = 2^12 + 1, and d lies one before a corner of the hull.
    generator: ties
    args: {n: 4097, weight: 1, l: max, levels: 2, spacing: adjacent, near: 341..512, at: one-before, order: shuffled}
  - name: ties-8193-one-past
    purpose: n = 2^13 + 1, and d lies one past a corner of the hull.
    generator: ties
    args: {n: 8193, weight: 5, l: max, levels: 2, spacing: adjacent, near: 136..204, at: one-past, order: shuffled}
  - name: ties-8193-one-before
    purpose: n = 2^13 + 1, and d lies one before a corner of the hull.
    generator: ties
    args: {n: 8193, weight: 2, l: 15..40, levels: 9..15, spacing: scattered, near: 194..292, at: one-before, order: shuffled}
  - name: ties-16385-one-past
    purpose: n = 2^14 + 1, and d lies one past a corner of the hull.
    generator: ties
    args: {n: 16385, weight: 1, l: 15..40, levels: 9..15, spacing: scattered, near: 780..1170, at: one-past, order: shuffled}
  - name: ties-32769-one-before
    purpose: n = 2^15 + 1, and d lies one before a corner of the hull.
    generator: ties
    args: {n: 32769, weight: 2, l: max, levels: 4..8, spacing: adjacent, near: 364..546, at: one-before, order: shuffled}
  - name: count-254
    purpose: All 254 remainders differ, against trees that are sized to a power of two.
    generator: crowds
    args: {n: 254, spare: max-40..max-30, l: 100000..max, tail: 1..max, cells: max, row: 0, order: shuffled}
  - name: count-255
    purpose: All 255 remainders differ, against trees that are sized to a power of two.
    generator: crowds
    args: {n: 255, spare: max-40..max-30, l: 100000..max, tail: 1..max, cells: max, row: 0, order: shuffled}
  - name: count-256
    purpose: All 256 remainders differ, against trees that are sized to a power of two.
    generator: crowds
    args: {n: 256, spare: max-40..max-30, l: 100000..max, tail: 1..max, cells: max, row: 0, order: shuffled}
  - name: count-1022
    purpose: All 1022 remainders differ, against trees that are sized to a power of two.
    generator: crowds
    args: {n: 1022, spare: max-40..max-30, l: 100000..max, tail: 1..max, cells: max, row: 0, order: shuffled}
  - name: count-1023
    purpose: All 1023 remainders differ, against trees that are sized to a power of two.
    generator: crowds
    args: {n: 1023, spare: max-40..max-30, l: 100000..max, tail: 1..max, cells: max, row: 0, order: shuffled}
  - name: count-1024
    purpose: All 1024 remainders differ, against trees that are sized to a power of two.
    generator: crowds
    args: {n: 1024, spare: max-40..max-30, l: 100000..max, tail: 1..max, cells: max, row: 0, order: shuffled}

  # Full size, against slow code.
  - name: half-move
    purpose: About half the UFOs move and d is large; defeats both tables.
    generator: uniform
    args: {n: max, spare: 8000..8700, l: 9000..max, tail: 1..max, spread: inside, order: shuffled}
  - name: half-move-sorted
    purpose: Sorted, against quicksorts, with many UFOs outside.
    generator: uniform
    args: {n: max, spare: 15000..20000, l: 900..1100, tail: 0, spread: around, order: sorted}
  - name: balanced-hull
    purpose: d and the best penalty are both in the hundreds.
    generator: runs
    args: {n: max, runs: 440..446, l: 9000..max, sizes: growing, entry: any, tail: zero, spare: 200..240, order: shuffled}
  - name: two-piles
    purpose: Almost all keys are equal, against two-way partitions.
    generator: piles
    args: {n: max, spare: 40000..60000, l: 2..9, tail: 0, piles: 2..3, order: shuffled}
  - name: flood-grown-table
    purpose: One bucket of a libstdc++ hash table that grows by itself.
    generator: hash-flood
    args: {n: max, spare: max-1, l: max, tail: 0, buckets: 42043, run: 1, keys: 23000..max, order: shuffled}
  - name: flood-masked-table
    purpose: One cluster of a probing table whose size is a power of 2, such as gp_hash_table.
    generator: hash-flood
    args: {n: max, spare: max-1, l: max, tail: 0, buckets: 16777216, run: 1650..1690, keys: max, order: shuffled}
  - name: flood-python-dict
    purpose: The probe path of Python's dict, and of PyPy's set.
    generator: probe-flood
    args: {n: max, spare: max-1, l: max, tail: 0, keys: 50000..55000, run: 1}
  - name: flood-python-set
    purpose: The probe path of CPython's set.
    generator: probe-flood
    args: {n: max, spare: max-1, l: max, tail: 0, keys: 50000..55000, run: 10}
  - name: longest-file
    purpose: The most bytes, and the last few numbers decide.
    generator: far-away
    args: {n: max, spare: 1..900, l: 9000..max, tail: 1..max, near: 2..40}
  - name: flood-reserved-table
    purpose: One bucket of a libstdc++ hash table after reserve(n).
    generator: hash-flood
    args: {n: max, spare: max-1, l: max, tail: 0, buckets: 107897, run: 1, keys: max, order: shuffled}

  # Full size, through every regime of d.
  - name: spare-0
    purpose: d = 0 and n*l = b = 10^9.
    generator: classes
    args: {n: max, spare: 0, l: 10000, tail: 0, classes: 3, remainders: around-zero, order: shuffled}
  - name: spare-1
    purpose: d = 1 is one longest falling subsequence.
    generator: uniform
    args: {n: max, spare: 1, l: 9000..max, tail: 1..max, spread: inside, order: shuffled}
  - name: spare-2
    purpose: d = 2, in descending order.
    generator: uniform
    args: {n: max, spare: 2, l: 9000..max, tail: 0, spread: inside, order: reversed}
  - name: spare-dozens
    purpose: The tail is as large as it can be.
    generator: uniform
    args: {n: max, spare: 20..60, l: 9000..max, tail: max, spread: around, order: shuffled}
  - name: spare-hundreds
    purpose: The tail is 1; against middle pivots.
    generator: uniform
    args: {n: max, spare: 300..900, l: 9000..max, tail: 1, spread: inside, order: organ-pipe}
  - name: spare-third
    purpose: The best penalty is 1 or 2.
    generator: uniform
    args: {n: max, spare: 30000..36000, l: 9000..max, tail: 1..max, spread: inside, order: shuffled}
  - name: spare-wraps
    purpose: A penalty times d passes 2^31 between n/2 and n/2 + 1, where searches begin.
    generator: uniform
    args: {n: max, spare: 42949, l: 9000..max, tail: 1..max, spread: inside, order: shuffled}
  - name: spare-most
    purpose: n*l passes 2^31, and x takes its whole range.
    generator: uniform
    args: {n: max, spare: 70000..80000, l: 30000..33000, tail: 1..max, spread: everywhere, order: shuffled}
  - name: spare-nearly-all
    purpose: n*l passes 2^40, with a few long UFOs to move.
    generator: uniform
    args: {n: max, spare: max-30..max-10, l: 30000000..max, tail: 1..max, spread: left-half, order: shuffled}
  - name: unit-length
    purpose: l = 1, so only duplicates and outsiders move.
    generator: uniform
    args: {n: max, spare: 100..900, l: 1, tail: 0, spread: around, order: shuffled}
  - name: few-remainders
    purpose: Equal remainders and duplicates everywhere.
    generator: classes
    args: {n: max, spare: 2000..4000, l: 9000..max, tail: 1..max, classes: 3, remainders: around-tail, order: shuffled}
  - name: all-remainders-differ
    purpose: n + 2 remainders, counting both ends of the beach.
    generator: crowds
    args: {n: max, spare: max-5000..max-4000, l: 150000..max, tail: 1..max, cells: 2000..3000, row: 0, order: shuffled}
  - name: row-in-crowds
    purpose: The best chain takes a middle UFO from each of many crowded slots.
    generator: crowds
    args: {n: max, spare: 1..2, l: 9000..max, tail: 0, cells: 500..900, row: max, order: shuffled}
  - name: clusters
    purpose: Crowds with bare stretches between them.
    generator: clusters
    args: {n: max, spare: 500..900, l: 90..110, tail: 1..max, clusters: 30..50, order: shuffled}

  # Full size, through every regime of the best penalty.
  - name: penalty-n
    purpose: A perfect row, 1 off, with d = 0; the answer and the penalty are n.
    generator: runs
    args: {n: 99000..max, runs: 1, l: 9000..max, sizes: equal, entry: one, tail: zero, spare: 0, order: shuffled}
  - name: penalty-half
    purpose: Two halves and d = 1, so the penalty is n/2.
    generator: runs
    args: {n: 99000..max, runs: 2, l: 9000..max, sizes: equal, entry: any, tail: zero, spare: 1, order: shuffled}
  - name: penalty-free-entry
    purpose: With d = 0 only the run on remainder 0 stays.
    generator: runs
    args: {n: max, runs: 3, l: 9000..max, sizes: random, entry: zero, tail: zero, spare: 0, order: shuffled}
  - name: penalty-tail-level
    purpose: The last run's remainder equals the tail, which saves a drop.
    generator: runs
    args: {n: max, runs: 9..12, l: 9000..max, sizes: equal, entry: zero, tail: level, spare: 4..6, order: shuffled}
  - name: penalty-tail-above
    purpose: The tail is 1 above the last run's remainder, which costs a drop.
    generator: runs
    args: {n: max, runs: 9..12, l: 9000..max, sizes: equal, entry: one, tail: one-above, spare: 4..6, order: shuffled}
  - name: penalty-one-in-the-middle
    purpose: With d = 1 and a tail, the only overlap lies between two runs.
    generator: runs
    args: {n: 99000..max, runs: 3..5, l: 9000..max, sizes: equal, entry: zero, tail: level, spare: 1, order: shuffled}
  - name: penalty-forced-drop
    purpose: The far end takes one of two spares, so the penalty is above n/(d + 1).
    generator: runs
    args: {n: 99000..max, runs: 2, l: 9000..max, sizes: equal, entry: any, tail: one-above, spare: 2, order: shuffled}
  - name: penalty-thousands
    purpose: d is over 20 and the penalty in the thousands; defeats a linear walk of either.
    generator: runs
    args: {n: 99000..max, runs: 26..27, l: 9000..max, sizes: equal, entry: any, tail: zero, spare: 22..25, order: shuffled}
  - name: penalty-above-cliff
    purpose: d is in the dozens and the penalty over 1000, far above the mean slope.
    generator: runs
    args: {n: max, runs: 3000, l: 9000..max, sizes: tiers, long: 60..64, entry: any, tail: zero, spare: 45..55, order: shuffled}
  - name: penalty-below-cliff
    purpose: d is one past a sharp corner of the hull, far below the mean slope.
    generator: runs
    args: {n: 99000..max, runs: 300..320, l: 9000..max, sizes: tiers, long: 40, entry: any, tail: zero, spare: 41, order: shuffled}
  - name: penalty-harmonic
    purpose: A few long runs hide among thousands of short ones.
    generator: runs
    args: {n: max, runs: 2000..3000, l: 9000..max, sizes: harmonic, entry: any, tail: level, spare: 8..30, order: shuffled}
  - name: penalty-one-short
    purpose: One spare too few, so a whole run moves.
    generator: runs
    args: {n: max, runs: 20..30, l: 9000..max, sizes: random, entry: any, tail: zero, spare: max-1, order: shuffled}
  - name: tie-long-edge
    purpose: d lies in the middle of one long edge of the hull.
    generator: runs
    args: {n: max, runs: 5000, l: 9000..max, sizes: equal, entry: any, tail: zero, spare: 2000..3000, order: shuffled}
  - name: tie-at-two
    purpose: Tens of thousands of ties at a tiny penalty.
    generator: pattern
    args: {shape: saw, n: max, width: 2, l: 9000..max, tail: 0, spare: 10000..20000, order: shuffled}
  - name: tie-many-drops
    purpose: A chain with over 2^15 drops, in the middle of a tie.
    generator: pattern
    args: {shape: stairs, n: max, width: 2, l: 9000..max, tail: 0, spare: 44000..49000, order: shuffled}
  - name: tie-saw
    purpose: Ties between chains that cross from tooth to tooth.
    generator: pattern
    args: {shape: saw, n: max, width: 200..300, l: 9000..max, tail: 1..max, spare: 100..200, order: shuffled}

  # Full size, against greedy choices and capped searches.
  - name: strands
    purpose: Tangled strands, with a penalty in the thousands.
    generator: pattern
    args: {shape: strands, n: max, width: 3, l: 9000..max, tail: 1..max, spare: 8..16, order: shuffled}
  - name: teeth
    purpose: Dropping a tooth can merge its neighbours.
    generator: pattern
    args: {shape: teeth, n: max, width: 30..50, l: 9000..max, tail: 1..max, spare: 400..600, order: shuffled}
  - name: long-teeth
    purpose: The best chain skips thousands of UFOs at a time.
    generator: pattern
    args: {shape: teeth, n: max, width: 2000..3000, l: 9000..max, tail: 0, spare: 5..9, order: shuffled}
  - name: walk
    purpose: Small rises at every scale.
    generator: pattern
    args: {shape: walk, n: max, width: 40..60, l: 9000..max, tail: 1..max, spare: 1000..3000, order: shuffled}
  - name: noisy-fall
    purpose: Few moves, but more rises than spares.
    generator: pattern
    args: {shape: noisy-fall, n: max, width: 900..1100, l: 9000..max, tail: 0, spare: 20..40, order: shuffled}

  # Full size, one boundary decides; against code that is careful only for small inputs.
  - name: covered
    purpose: Every UFO is needed where it is, and the answer is 0.
    generator: gaps
    args: {left: overhang, right: overhang, hole: any, n: max, extra: 0, moves: 0, holes: 0, l: 9000..max, idle: outside, order: shuffled}
  - name: all-outside
    purpose: No UFO is over the beach, and all have to move.
    generator: outside
    args: {n: 99000..max, spare: 1, l: 9000..max, tail: 1, order: shuffled}
  - name: holes-exact
    purpose: Holes of exactly k*l, with idle UFOs touching both ends.
    generator: gaps
    args: {left: flush, right: flush, hole: exact, n: max, extra: 0, moves: 40000..60000, holes: 9000..20000, l: 9000..max, idle: touching, order: shuffled}
  - name: holes-one-over
    purpose: Holes of k*l + 1; the answer passes 2^16.
    generator: gaps
    args: {left: one-bare, right: one-bare, hole: one-over, n: max, extra: 0, moves: 66000..70000, holes: 9000..20000, l: 9000..max, idle: stacked, order: shuffled}
  - name: holes-one-under
    purpose: Holes of k*l - 1; both end UFOs cover a single unit.
    generator: gaps
    args: {left: barely-in, right: barely-in, hole: one-under, n: max, extra: 0, moves: 1000..3000, holes: 500..900, l: 9000..max, idle: outside, order: shuffled}
  - name: holes-wide
    purpose: A few lonely UFOs between wide holes are all needed.
    generator: gaps
    args: {left: overhang, right: one-bare, hole: any, n: max, extra: 0, moves: max-300..max-100, holes: max, l: 9000..max, idle: outside, order: shuffled}
  - name: holes-long-ufos
    purpose: Holes of k*l + 1 that a float cannot see.
    generator: gaps
    args: {left: slot-bare, right: slot-bare, hole: one-over, n: max, extra: max-26, moves: 8..12, holes: 6..8, l: 30000000..max, idle: stacked, order: shuffled}
  - name: pincer-misses
    purpose: n*l = 10^14, and two UFOs miss by 1.
    generator: pincer
    args: {n: max, l: max, b: max, gap: 1, order: shuffled}

  # Full size, with the regimes crossed: each range of d with the highest penalty that it allows.
  - name: crossed-70
    purpose: d is nearly 70, and the penalty is near n/d.
    generator: runs
    args: {n: max, runs: 70, l: 72..79, sizes: equal, entry: any, tail: zero, spare: 65..68, order: shuffled}
  - name: crossed-135
    purpose: d is nearly 135, and the penalty is near n/d.
    generator: runs
    args: {n: max, runs: 135, l: 137..144, sizes: equal, entry: any, tail: zero, spare: 130..133, order: shuffled}
  - name: crossed-290
    purpose: d is nearly 290, and the penalty is near n/d.
    generator: runs
    args: {n: max, runs: 290, l: 292..299, sizes: equal, entry: any, tail: zero, spare: 285..288, order: shuffled}
  - name: crossed-560
    purpose: d is nearly 560, and the penalty is near n/d.
    generator: runs
    args: {n: max, runs: 560, l: 562..569, sizes: equal, entry: any, tail: zero, spare: 555..558, order: shuffled}
  - name: crossed-1100
    purpose: d is nearly 1100, and the penalty is near n/d.
    generator: runs
    args: {n: max, runs: 1100, l: 1102..1109, sizes: equal, entry: any, tail: zero, spare: 1095..1098, order: shuffled}
  - name: crossed-4200
    purpose: d is nearly 4200, and the penalty is near n/d.
    generator: runs
    args: {n: max, runs: 4200, l: 4202..4209, sizes: equal, entry: any, tail: zero, spare: 4195..4198, order: shuffled}

  # Full size, with ties at the deciding penalty.
  - name: ties-small-penalty
    purpose: d lies one past a corner, and the penalty is small.
    generator: ties
    args: {n: max, weight: 1, l: 5..6, levels: 4..5, spacing: scattered, near: 9000..11000, at: one-past, order: shuffled}
  - name: ties-small-penalty-before
    purpose: d lies one before a corner, and the penalty is small.
    generator: ties
    args: {n: 65537, weight: 1, l: 5..6, levels: 4..5, spacing: scattered, near: 3000..4000, at: one-before, order: shuffled}
  - name: ties-high-penalty
    purpose: d lies one past a corner, and the penalty is in the hundreds.
    generator: ties
    args: {n: max, weight: 150, l: 5..6, levels: 4..5, spacing: scattered, near: 70..90, at: one-past, order: shuffled}
  - name: ties-high-penalty-before
    purpose: d lies one before a corner, and the penalty is in the hundreds.
    generator: ties
    args: {n: max, weight: 150, l: 5..6, levels: 4..5, spacing: scattered, near: 70..90, at: one-before, order: shuffled}
  - name: penalty-and-chain-n
    purpose: A perfect row with d = 0, so all stay, and a search for the penalty starts from n as well.
    generator: runs
    args: {n: max, runs: 1, l: 9000..max, sizes: equal, entry: zero, tail: zero, spare: 0, order: shuffled}
  - name: reciprocal-length
    purpose: A start times 1 / l falls short of its slot, in double and in long double.
    generator: reciprocals
    args: {n: 500..999, up-to: 100000..max, moves: 1..9, order: shuffled}
  - name: chords-many-steps
    purpose: A search along chords drops one size of run in each step.
    generator: chords
    args: {longest: max, l: min..max, order: shuffled}
  - name: wrap-from-n
    purpose: H passes 2^31 just after a midpoint of a search that starts from n.
    generator: wraps
    args: {n: max, power: 31, from: 100000, l: 100..max, order: shuffled}
  - name: wrap-from-million
    purpose: H passes 2^31 just after a midpoint of a search that starts from 10^6.
    generator: wraps
    args: {n: max, power: 31, from: 1000000, l: 100..max, order: shuffled}
  - name: wrap-from-billion
    purpose: H passes 2^31 just after a midpoint of a search that starts from 10^9.
    generator: wraps
    args: {n: max, power: 31, from: 1000000000, l: 100..max, order: shuffled}
