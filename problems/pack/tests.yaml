# The secret tests, in the order in which they are judged. See docs/authoring.md.
# d is the spare count floor(b / l) - n, and the tail is b mod l.
format: 1
tests:
  # Tiny fixed corners. These do not change with the seed.
  - name: smallest
    purpose: Every bound at its low end, and nobody moves.
    input: "1 1 1\n0\n"
  - name: single-touching
    purpose: A lone ferry that only touches the quay has to move.
    input: "1 1 1\n1\n"
  - name: single-longest
    purpose: The largest l and b, against tables and loops over them.
    input: "1 1000000000 1000000000\n0\n"
  - name: single-longest-late
    purpose: Off by 1 in 10^9, against tolerances and floats.
    input: "1 1000000000 1000000000\n1\n"
  - name: single-longest-early
    purpose: Division that rounds -1 to slot 0.
    input: "1 1000000000 1000000000\n-1\n"
  - name: single-at-far-end
    purpose: The largest d, against tables and loops over it.
    input: "1 1 1000000000\n999999999\n"
  - name: extreme-coordinates
    purpose: Both ends of x, whose difference and sum with l come near 2^31.
    input: "3 333333333 1000000000\n1000000000 -1000000000 333333334\n"
  - name: pair-stacked
    purpose: Two ferries in one place count once.
    input: "2 3 100\n6 6\n"
  - name: all-along-all-move
    purpose: Both ferries lie along the quay, and neither can stay.
    input: "2 3 6\n1 2\n"
  - name: later-one-aligned
    purpose: Of two that overlap, the earlier cannot stay.
    input: "2 2 4\n1 2\n"
  - name: pair-just-fits
    purpose: Two long ones end exactly at b, which is nearly 10^9.
    input: "2 400000000 999999999\n599999999 199999999\n"
  - name: pair-just-sticks-out
    purpose: The same, 1 too far right, so that neither can stay.
    input: "2 400000000 999999999\n600000000 200000000\n"
  - name: pair-just-overlaps
    purpose: Two long ones share a single unit.
    input: "2 400000000 1000000000\n599999998 199999999\n"
  - name: end-has-top-remainder
    purpose: One ferry stays with no drop, and b has the largest remainder, at the very end of a tree over them.
    input: "1 517192389 1000000000\n266783385\n"

  # Small enough for the brute force.
  - name: tiny-one-out
    purpose: Ferries that stick out by 1, and holes of exactly k*l at both ends.
    generator: berths
    args: {hole: exact, ends: holes, n: 12..14, moves: 4..7, holes: 1..2, l: 60000000..max, short: 0, stray: one-out, order: shuffled}
  - name: tiny-one-into
    purpose: Ferries that overlap by 1, with both ends of the quay taken.
    generator: berths
    args: {hole: one-over, ends: flush, n: 12..14, moves: 3..6, holes: 2..3, l: 50000000..max, short: 0, stray: one-into, order: shuffled}
  - name: tiny-nearly-more
    purpose: Holes that are 1 short of taking another ferry, which is not needed.
    generator: berths
    args: {hole: nearly-more, ends: flush, n: 12..14, moves: 3..6, holes: 2..3, l: 2..9, short: 0, stray: touching, order: shuffled}
  - name: tiny-one-short
    purpose: A hole is 1 too narrow in 10^7, so more must move.
    generator: berths
    args: {hole: nearly-more, ends: holes, n: 12..14, moves: 4..7, holes: 2, l: 40000000..max, short: 1, stray: stacked, order: shuffled}
  - name: tiny-no-spare
    purpose: d = 0 and no tail, so only remainder 0 can stay.
    generator: uniform
    args: {n: 12..16, spare: 0, l: 2..3, tail: 0, spread: around, order: shuffled}
  - name: tiny-tail-only
    purpose: d = 0 with a tail.
    generator: uniform
    args: {n: 14..16, spare: 0, l: 9..20, tail: 5..max, spread: inside, order: shuffled}
  - name: tiny-dense
    purpose: Overlaps and near misses at both ends.
    generator: uniform
    args: {n: 14..16, spare: 1..2, l: 3..4, tail: 1..max, spread: around, order: shuffled}
  - name: tiny-near-remainders
    purpose: Remainders differ by 1 from each other and from the tail.
    generator: classes
    args: {n: 14..16, spare: 1, l: 50000000..max, tail: 1..max, classes: 4, remainders: around-tail, order: shuffled}
  - name: tiny-hull-tie
    purpose: d lies inside an edge of the hull.
    generator: runs
    args: {n: 16, runs: 4, row: 12, l: 9..20, sizes: equal, tail: zero, spare: 2..3, idle: outside, order: shuffled}

  # Medium sizes.
  - name: medium-uniform
    purpose: Scattered ferries, where greedy choices fail.
    generator: uniform
    args: {n: 250..300, spare: 10..20, l: 1000000..max, tail: 1..max, spread: inside, order: shuffled}
  - name: medium-around-zero
    purpose: Remainders on both sides of the wrap, with negative x.
    generator: classes
    args: {n: 900..1000, spare: 40..70, l: 900000..max, tail: 0, classes: 5, remainders: around-zero, order: shuffled}
  - name: medium-strands
    purpose: Tangled strands, where the longest first is wrong.
    generator: pattern
    args: {shape: strands, n: 3000..3200, row: 1500, width: 4, l: 100000..max, tail: 1..max, spare: 20..40, idle: rivals, order: shuffled}
  - name: medium-teeth
    purpose: Dropping a tooth can merge its neighbours.
    generator: pattern
    args: {shape: teeth, n: 2500..3000, row: 2000, width: 12, l: 100000..max, tail: 1..max, spare: 40..60, idle: stacked, order: shuffled}
  - name: medium-many-remainders
    purpose: Nearly the most remainders that one input can have.
    generator: crowds
    args: {n: 31000..31500, spare: 100, l: 31600..max, tail: 1..max, cells: max, row: 0, order: shuffled}

  # Powers of two: remainders on both sides of one.
  - name: power-27-up
    purpose: Remainders step up across 2^27, and d is just enough.
    generator: powers
    args: {n: 3, power: 27, l: min..max, direction: up, spare: max, order: shuffled}
  - name: power-27-down
    purpose: Remainders step down across 2^27, and d is 1 short.
    generator: powers
    args: {n: 3, power: 27, l: min..max, direction: down, spare: min, order: shuffled}
  - name: power-25-up
    purpose: Remainders step up across 2^25 and the powers below, and d is just enough.
    generator: powers
    args: {n: 12, power: 25, l: min..max, direction: up, spare: max, order: shuffled}
  - name: power-25-down
    purpose: Remainders step down across 2^25 and the powers below, and d is 1 short.
    generator: powers
    args: {n: 12, power: 25, l: min..max, direction: down, spare: min, order: shuffled}
  - name: power-23-up
    purpose: Remainders step up across 2^23 and the powers below, and d is just enough.
    generator: powers
    args: {n: 40, power: 23, l: min..max, direction: up, spare: max, order: shuffled}
  - name: power-23-down
    purpose: Remainders step down across 2^23 and the powers below, and d is 1 short.
    generator: powers
    args: {n: 40, power: 23, l: min..max, direction: down, spare: min, order: shuffled}

  # Ties at the deciding penalty, with n just past each power of two.
  - name: ties-17-one-past
    purpose: n = 2^4 + 1, and d lies one past a corner of the hull.
    generator: ties
    args: {n: 17, weight: 1, l: 15..40, levels: 3..5, spacing: scattered, pace: close, near: 1..2, at: one-past, order: shuffled}
  - name: ties-17-one-before
    purpose: n = 2^4 + 1, and d lies one before a corner of the hull.
    generator: ties
    args: {n: 17, weight: 1, l: max, levels: 2, spacing: adjacent, pace: crowded, near: 1..2, at: one-before, order: shuffled}
  - name: ties-33-one-past
    purpose: n = 2^5 + 1, and d lies one past a corner of the hull.
    generator: ties
    args: {n: 33, weight: 1, l: max, levels: 2, spacing: adjacent, pace: crowded, near: 1..2, at: one-past, order: shuffled}
  - name: ties-33-one-before
    purpose: n = 2^5 + 1, and d lies one before a corner of the hull.
    generator: ties
    args: {n: 33, weight: 1, l: 15..40, levels: 9..15, spacing: scattered, pace: apart, near: 1..2, at: one-before, order: shuffled}
  - name: ties-65-one-past
    purpose: n = 2^6 + 1, and d lies one past a corner of the hull.
    generator: ties
    args: {n: 65, weight: 3, l: 15..40, levels: 9..15, spacing: scattered, pace: apart, near: 1..2, at: one-past, order: shuffled}
  - name: ties-65-one-before
    purpose: n = 2^6 + 1, and d lies one before a corner of the hull.
    generator: ties
    args: {n: 65, weight: 5, l: max, levels: 4..8, spacing: adjacent, pace: close, near: 1..2, at: one-before, order: shuffled}
  - name: ties-129-one-past
    purpose: n = 2^7 + 1, and d lies one past a corner of the hull.
    generator: ties
    args: {n: 129, weight: 1, l: max, levels: 4..8, spacing: adjacent, pace: close, near: 10..16, at: one-past, order: shuffled}
  - name: ties-129-one-before
    purpose: n = 2^7 + 1, and d lies one before a corner of the hull.
    generator: ties
    args: {n: 129, weight: 1, l: 15..40, levels: 3..5, spacing: scattered, pace: crowded, near: 6..9, at: one-before, order: shuffled}
  - name: ties-257-one-past
    purpose: n = 2^8 + 1, and d lies one past a corner of the hull.
    generator: ties
    args: {n: 257, weight: 5, l: 15..40, levels: 3..5, spacing: scattered, pace: crowded, near: 2..3, at: one-past, order: shuffled}
  - name: ties-257-one-before
    purpose: n = 2^8 + 1, and d lies one before a corner of the hull.
    generator: ties
    args: {n: 257, weight: 2, l: max, levels: 2, spacing: adjacent, pace: apart, near: 2..4, at: one-before, order: shuffled}
  - name: ties-513-one-past
    purpose: n = 2^9 + 1, and d lies one past a corner of the hull.
    generator: ties
    args: {n: 513, weight: 1, l: max, levels: 2, spacing: adjacent, pace: apart, near: 11..17, at: one-past, order: shuffled}
  - name: ties-513-one-before
    purpose: n = 2^9 + 1, and d lies one before a corner of the hull.
    generator: ties
    args: {n: 513, weight: 3, l: 15..40, levels: 9..15, spacing: scattered, pace: close, near: 14..21, at: one-before, order: shuffled}
  - name: ties-1025-one-past
    purpose: n = 2^10 + 1, and d lies one past a corner of the hull.
    generator: ties
    args: {n: 1025, weight: 2, l: 15..40, levels: 9..15, spacing: scattered, pace: close, near: 42..64, at: one-past, order: shuffled}
  - name: ties-1025-one-before
    purpose: n = 2^10 + 1, and d lies one before a corner of the hull.
    generator: ties
    args: {n: 1025, weight: 1, l: max, levels: 4..8, spacing: adjacent, pace: crowded, near: 48..73, at: one-before, order: shuffled}
  - name: ties-2049-one-past
    purpose: n = 2^11 + 1, and d lies one past a corner of the hull.
    generator: ties
    args: {n: 2049, weight: 3, l: max, levels: 4..8, spacing: adjacent, pace: crowded, near: 32..48, at: one-past, order: shuffled}
  - name: ties-2049-one-before
    purpose: n = 2^11 + 1, and d lies one before a corner of the hull.
    generator: ties
    args: {n: 2049, weight: 5, l: 15..40, levels: 3..5, spacing: scattered, pace: apart, near: 8..13, at: one-before, order: shuffled}
  - name: ties-4097-one-past
    purpose: n = 2^12 + 1, and d lies one past a corner of the hull.
    generator: ties
    args: {n: 4097, weight: 1, l: 15..40, levels: 3..5, spacing: scattered, pace: apart, near: 90..136, at: one-past, order: shuffled}
  - name: ties-4097-one-before
    purpose: n = 2^12 + 1, and d lies one before a corner of the hull.
    generator: ties
    args: {n: 4097, weight: 1, l: max, levels: 2, spacing: adjacent, pace: close, near: 341..512, at: one-before, order: shuffled}
  - name: ties-8193-one-past
    purpose: n = 2^13 + 1, and d lies one past a corner of the hull.
    generator: ties
    args: {n: 8193, weight: 5, l: max, levels: 2, spacing: adjacent, pace: close, near: 136..204, at: one-past, order: shuffled}
  - name: ties-8193-one-before
    purpose: n = 2^13 + 1, and d lies one before a corner of the hull.
    generator: ties
    args: {n: 8193, weight: 2, l: 15..40, levels: 9..15, spacing: scattered, pace: crowded, near: 194..292, at: one-before, order: shuffled}
  - name: ties-16385-one-past
    purpose: n = 2^14 + 1, and d lies one past a corner of the hull.
    generator: ties
    args: {n: 16385, weight: 1, l: 15..40, levels: 9..15, spacing: scattered, pace: crowded, near: 780..1170, at: one-past, order: shuffled}
  - name: ties-32769-one-before
    purpose: n = 2^15 + 1, and d lies one before a corner of the hull.
    generator: ties
    args: {n: 32769, weight: 2, l: max, levels: 4..8, spacing: adjacent, pace: apart, near: 364..546, at: one-before, order: shuffled}
  - name: count-254
    purpose: All 254 remainders differ, against trees that are sized to a power of two.
    generator: crowds
    args: {n: 254, spare: 1..3, l: 100000..max, tail: 1..max, cells: max, row: 0, order: shuffled}
  - name: count-255
    purpose: All 255 remainders differ, against trees that are sized to a power of two.
    generator: crowds
    args: {n: 255, spare: 1..3, l: 100000..max, tail: 1..max, cells: max, row: 0, order: shuffled}
  - name: count-256
    purpose: All 256 remainders differ, against trees that are sized to a power of two.
    generator: crowds
    args: {n: 256, spare: 1..3, l: 100000..max, tail: 1..max, cells: max, row: 0, order: shuffled}
  - name: count-1022
    purpose: All 1022 remainders differ, against trees that are sized to a power of two.
    generator: crowds
    args: {n: 1022, spare: 1..3, l: 100000..max, tail: 1..max, cells: max, row: 0, order: shuffled}
  - name: count-1023
    purpose: All 1023 remainders differ, against trees that are sized to a power of two.
    generator: crowds
    args: {n: 1023, spare: 1..3, l: 100000..max, tail: 1..max, cells: max, row: 0, order: shuffled}
  - name: count-1024
    purpose: All 1024 remainders differ, against trees that are sized to a power of two.
    generator: crowds
    args: {n: 1024, spare: 1..3, l: 100000..max, tail: 1..max, cells: max, row: 0, order: shuffled}

  # The highest penalty that there can be.
  - name: tiny-one-row
    purpose: One row off the grid with d = 0, so the penalty is the number of ferries on the quay.
    generator: runs
    args: {n: 8..12, runs: 1, row: max, l: 2..9, sizes: equal, tail: zero, spare: 0, idle: outside, order: shuffled}
  - name: medium-one-row
    purpose: One row off the grid with d = 0, so the penalty is the number of ferries on the quay.
    generator: runs
    args: {n: 2000..3000, runs: 1, row: max, l: 2..9, sizes: equal, tail: zero, spare: 0, idle: outside, order: shuffled}

  # d is one short of a drop for every ferry that could stay.
  - name: tiny-one-drop-short
    purpose: Each ferry on the quay drops, the last one too.
    generator: runs
    args: {n: 8, runs: 2..4, row: min, l: max, sizes: equal, tail: zero, spare: max-1, idle: outside, order: shuffled}
  - name: medium-one-drop-short
    purpose: Each ferry on the quay drops, the last one too.
    generator: runs
    args: {n: 6000, runs: 2500..2900, row: min, l: max, sizes: equal, tail: zero, spare: max-1, idle: outside, order: shuffled}

  # Full size, against slow code.
  - name: half-move
    purpose: About half the ferries move, and d is large; defeats the table.
    generator: uniform
    args: {n: max, spare: 30000..34000, l: 5000..max, tail: 1..max, spread: inside, order: shuffled}
  - name: half-move-sorted
    purpose: Sorted, against quicksorts, with many ferries outside.
    generator: uniform
    args: {n: max, spare: 15000..20000, l: 90..110, tail: 0, spread: around, order: sorted}
  - name: balanced-hull
    purpose: d and the best penalty are both in the hundreds.
    generator: runs
    args: {n: max, runs: 540..550, row: max, l: 600..700, sizes: growing, tail: zero, spare: 250..290, idle: stacked, order: shuffled}
  - name: two-piles
    purpose: Almost all keys are equal, against two-way partitions.
    generator: piles
    args: {n: 149000..max, spare: 0..9, l: 2..4, tail: 0, piles: 2..3, order: shuffled}
  - name: flood-grown-table
    purpose: One bucket of a libstdc++ hash table that grows by itself.
    generator: hash-flood
    args: {n: 149000..max, spare: max, l: 1, tail: 0, buckets: 42043, run: 1, keys: 23000..max, order: shuffled}
  - name: flood-python
    purpose: The probe path of Python's set and dict.
    generator: probe-flood
    args: {n: 149000..max, spare: max, l: 1, tail: 0, keys: 75000..80000, run: 10}
  - name: longest-file
    purpose: The most bytes, and the last few numbers decide.
    generator: far-away
    args: {n: max, spare: 0..900, l: 6000..max, tail: 0, near: 2..40}

  # Full size, through every regime of d.
  - name: spare-0
    purpose: d = 0 and n*l = b.
    generator: classes
    args: {n: max, spare: 0, l: 3..6, tail: 0, classes: 3, remainders: around-zero, order: shuffled}
  - name: spare-0-tail
    purpose: d = 0 and the largest tail, so one longest rising subsequence.
    generator: uniform
    args: {n: max, spare: 0, l: 6000..max, tail: max, spread: inside, order: shuffled}
  - name: spare-1
    purpose: d = 1, in descending order.
    generator: uniform
    args: {n: max, spare: 1, l: 6000..max, tail: 1..max, spread: inside, order: reversed}
  - name: spare-dozens
    purpose: The tail is 1; against middle pivots.
    generator: uniform
    args: {n: max, spare: 20..60, l: 6000..max, tail: 1, spread: around, order: organ-pipe}
  - name: spare-hundreds
    purpose: Few remainders, and so many ties.
    generator: uniform
    args: {n: max, spare: 300..900, l: 9..40, tail: 1..max, spread: inside, order: shuffled}
  - name: spare-plenty
    purpose: d is far above n, so only overlaps matter; x takes its whole range.
    generator: uniform
    args: {n: max, spare: 900000..999999, l: 800..max, tail: 0..max, spread: everywhere, order: shuffled}
  - name: few-remainders
    purpose: Equal remainders and duplicates everywhere.
    generator: classes
    args: {n: max, spare: 2000..4000, l: 6000..max, tail: 1..max, classes: 3, remainders: around-tail, order: shuffled}
  - name: clusters
    purpose: Crowds with empty stretches between them.
    generator: clusters
    args: {n: max, spare: 500..900, l: 40..60, tail: 1..max, clusters: 30..50, order: shuffled}
  - name: row-in-crowds
    purpose: The best chain takes a middle ferry from each of many crowded slots.
    generator: crowds
    args: {n: max, spare: 1..2, l: 6000..max, tail: 0, cells: 900..1400, row: max, order: shuffled}

  # Full size, through every regime of the best penalty.
  - name: penalty-n
    purpose: A perfect row, off the grid, with d = 0; the answer and the penalty are about n.
    generator: runs
    args: {n: 149000..max, runs: 1, row: max, l: 2..4, sizes: equal, tail: zero, spare: 0, idle: stacked, order: shuffled}
  - name: penalty-half
    purpose: Two halves and d = 1.
    generator: runs
    args: {n: 149000..max, runs: 2, row: max, l: 3..6, sizes: equal, tail: one-below, spare: 1, idle: stacked, order: shuffled}
  - name: penalty-tail-level
    purpose: The last run's remainder equals the tail, which saves a drop.
    generator: runs
    args: {n: 149000..max, runs: 9..12, row: max, l: 20..40, sizes: equal, tail: level, spare: 4..6, idle: stacked, order: shuffled}
  - name: penalty-tail-below
    purpose: The tail is 1 below the last run's remainder, which costs a drop.
    generator: runs
    args: {n: 149000..max, runs: 9..12, row: max, l: 20..40, sizes: equal, tail: one-below, spare: 4..6, idle: stacked, order: shuffled}
  - name: penalty-thousands
    purpose: d is over 20 and the penalty in the thousands; defeats a linear walk of either.
    generator: runs
    args: {n: 149000..max, runs: 26..27, row: max, l: 30..40, sizes: equal, tail: high, spare: 22..24, idle: stacked, order: shuffled}
  - name: penalty-above-cliff
    purpose: d is in the dozens and the penalty over 1000, far above the mean slope.
    generator: runs
    args: {n: max, runs: 2900, row: max, l: 3000..max, sizes: tiers, long: 60..64, tail: zero, spare: 45..55, idle: stacked, order: shuffled}
  - name: penalty-below-cliff
    purpose: d is one past a sharp corner of the hull, far below the mean slope.
    generator: runs
    args: {n: 149000..max, runs: 300..320, row: max, l: 330..400, sizes: tiers, long: 40, tail: zero, spare: 41, idle: stacked, order: shuffled}
  - name: tie-long-edge
    purpose: d lies in the middle of one long edge of the hull.
    generator: runs
    args: {n: max, runs: 2500, row: 145000, l: 3000..max, sizes: equal, tail: zero, spare: 1000..1500, idle: outside, order: shuffled}
  - name: spare-over-half
    purpose: d is above n/2, and still too few.
    generator: pattern
    args: {shape: stairs, n: max, row: 110000, width: 1, l: 300..330, tail: 0, spare: 80000..100000, idle: stacked, order: shuffled}
  - name: tie-many-drops
    purpose: A chain with over 2^15 drops, in the middle of a tie.
    generator: pattern
    args: {shape: stairs, n: max, row: 100000, width: 2, l: 300..330, tail: 0, spare: 40000..49000, idle: stacked, order: shuffled}

  # Full size, against greedy choices and capped searches.
  - name: strands
    purpose: Tangled strands with rivals, and a penalty in the thousands.
    generator: pattern
    args: {shape: strands, n: max, row: 90000, width: 3, l: 3000..max, tail: 1..max, spare: 8..16, idle: rivals, order: shuffled}
  - name: teeth
    purpose: Dropping a tooth can merge its neighbours.
    generator: pattern
    args: {shape: teeth, n: max, row: 140000, width: 30..50, l: 3000..max, tail: 1..max, spare: 400..600, idle: stacked, order: shuffled}
  - name: long-teeth
    purpose: The best chain skips thousands of ferries at a time.
    generator: pattern
    args: {shape: teeth, n: max, row: 149000, width: 2000..3000, l: 3000..max, tail: 0, spare: 5..9, idle: rivals, order: shuffled}
  - name: noisy-rise
    purpose: Few moves, but more drops than spares.
    generator: pattern
    args: {shape: noisy-fall, n: max, row: 149700, width: 900..1100, l: 3000..max, tail: 0, spare: 20..40, idle: outside, order: shuffled}

  # Full size, one boundary decides; against code that is careful only for small inputs.
  - name: moored
    purpose: Every ferry is needed where it is, with d exactly enough, and the answer is 0.
    generator: pattern
    args: {shape: walk, n: max, row: max, width: 3..5, l: 20..30, tail: 1..max, spare: max, idle: outside, order: shuffled}
  - name: holes-exact
    purpose: Holes of exactly k*l, and ferries that stick out by 1; the answer passes 2^16.
    generator: berths
    args: {hole: exact, ends: holes, n: max, moves: 66000..70000, holes: 9000..20000, l: 6000..max, short: 0, stray: one-out, order: shuffled}
  - name: holes-one-into
    purpose: Ferries that overlap by 1.
    generator: berths
    args: {hole: any, ends: flush, n: max, moves: 40000..60000, holes: 9000..20000, l: 4..6, short: 0, stray: one-into, order: shuffled}
  - name: holes-one-short
    purpose: One hole of thousands is 1 too narrow.
    generator: berths
    args: {hole: nearly-more, ends: holes, n: max, moves: 3000..9000, holes: 900..2000, l: 4..6, short: 1, stray: touching, order: shuffled}

  # Full size, with the regimes crossed: each range of d with the highest penalty that it allows.
  - name: crossed-135
    purpose: d is nearly 135, and the penalty is near n/d.
    generator: runs
    args: {n: max, runs: 135, row: max, l: 136..144, sizes: equal, tail: zero, spare: 130..133, idle: stacked, order: shuffled}
  - name: crossed-290
    purpose: d is nearly 290, and the penalty is near n/d.
    generator: runs
    args: {n: max, runs: 290, row: max, l: 291..299, sizes: equal, tail: zero, spare: 285..288, idle: stacked, order: shuffled}
  - name: crossed-1100
    purpose: d is nearly 1100, and the penalty is near n/d.
    generator: runs
    args: {n: max, runs: 1100, row: max, l: 1101..1109, sizes: equal, tail: zero, spare: 1095..1098, idle: stacked, order: shuffled}

  # Full size, with ties at the deciding penalty.
  - name: ties-small-penalty
    purpose: d lies one past a corner, and the penalty is small.
    generator: ties
    args: {n: max, weight: 1, l: 5..6, levels: 4..5, spacing: scattered, pace: close, near: 9000..11000, at: one-past, order: shuffled}
  - name: ties-small-penalty-before
    purpose: d lies one before a corner, and the penalty is small.
    generator: ties
    args: {n: 65537, weight: 1, l: 5..6, levels: 4..5, spacing: scattered, pace: crowded, near: 3000..4000, at: one-before, order: shuffled}
  - name: ties-high-penalty
    purpose: d lies one past a corner, and the penalty is in the hundreds.
    generator: ties
    args: {n: 131073, weight: 150, l: 5..6, levels: 4..5, spacing: scattered, pace: apart, near: 70..90, at: one-past, order: shuffled}
  - name: ties-high-penalty-before
    purpose: d lies one before a corner, and the penalty is in the hundreds.
    generator: ties
    args: {n: max, weight: 150, l: 5..6, levels: 4..5, spacing: scattered, pace: apart, near: 70..90, at: one-before, order: shuffled}
  - name: ties-crowded
    purpose: Overlaps make chains of one score with different drops; d lies one past a corner.
    generator: ties
    args: {n: 70000..80000, weight: 1, l: 15..20, levels: 9..15, spacing: scattered, pace: crowded, near: 3000..4000, at: one-past, order: shuffled}
  - name: ties-crowded-dearer
    purpose: Overlaps make chains of one score with different drops; d lies one past a corner.
    generator: ties
    args: {n: 70000..80000, weight: 1, l: 15..20, levels: 9..15, spacing: scattered, pace: crowded, near: 900..1200, at: one-past, order: shuffled}
  - name: ties-crowded-cheaper
    purpose: Overlaps make chains of one score with different drops; d lies one past a corner.
    generator: ties
    args: {n: 70000..80000, weight: 1, l: 15..20, levels: 9..15, spacing: scattered, pace: crowded, near: 6000..7000, at: one-past, order: shuffled}
  - name: ties-crowded-before
    purpose: Overlaps make chains of one score with different drops; d lies one before a corner.
    generator: ties
    args: {n: 70000..80000, weight: 1, l: 15..20, levels: 9..15, spacing: scattered, pace: crowded, near: 3000..4000, at: one-before, order: shuffled}
  - name: drops-past-17
    purpose: The best chain has over 2^17 drops.
    generator: pattern
    args: {shape: stairs, n: max, row: 140000, width: 1, l: 300..330, tail: 0, spare: 132000..136000, idle: stacked, order: shuffled}
  - name: reciprocal-length
    purpose: A start times 1 / l falls short of its slot, in double and in long double.
    generator: reciprocals
    args: {n: 500..999, up-to: 100000..max, moves: 1..9, order: shuffled}
  - name: chords-many-steps
    purpose: A search along chords drops one size of run in each step.
    generator: chords
    args: {longest: max, l: min..max, order: shuffled}
