# The secret tests, in the order in which they are judged. See docs/authoring.md.
format: 1
tests:
  # Tiny fixed corners. These do not change with the seed.
  - name: smallest
    purpose: Every bound at its low end, and nothing moves.
    input: "1 0\n0 1\n"
  - name: single-stuck
    purpose: One move is needed and none allowed.
    input: "1 0\n1 1\n"
  - name: single-longest
    purpose: The largest l and k; off by 1, against tolerances.
    input: "1 12\n-1 1000000\n"
  - name: extreme-coordinates
    purpose: Both ends of x, and every slab moves.
    input: "2 2\n1000000000 3\n-1000000000 1000000\n"
  - name: finished-backwards
    purpose: A finished path, listed from right to left, with no move allowed.
    input: "2 0\n5 1\n0 5\n"
  - name: pair-stacked
    purpose: Two equal slabs in one place count once.
    input: "2 1\n3 3\n3 3\n"
  - name: all-on-the-path-all-move
    purpose: Both slabs lie on the path, and neither can stay.
    input: "2 2\n1 2\n1 3\n"
  - name: same-start
    purpose: Two lengths start together, and only the longer can stay.
    input: "3 3\n0 1\n0 3\n3 2\n"
  - name: one-length-on-the-grid
    purpose: Slabs on the grid, but before and behind the path.
    input: "4 4\n-3 3\n0 3\n12 3\n6 3\n"
  - name: row-in-the-wrong-place
    purpose: A finished row, one unit late.
    input: "4 4\n1 2\n3 4\n7 6\n13 8\n"
  - name: first-fit-misleads
    purpose: Keeping a slab because it fits costs more moves later.
    input: "4 2\n0 3\n1 1\n2 1\n2 1\n"

  # Small enough for the brute force.
  - name: tiny-uniform
    purpose: Short slabs anywhere, with many ways to pave.
    generator: uniform
    args: {n: 12..14, k: max, c: 4, l: 4, lengths: adjacent, order: shuffled}
  - name: tiny-uniform-long
    purpose: Long slabs anywhere, so that all move.
    generator: uniform
    args: {n: 9..12, k: max, c: 3, l: 900000..max, lengths: scattered, order: shuffled}
  - name: tiny-one-length
    purpose: A single length.
    generator: uniform
    args: {n: 12..16, k: max, c: 1, l: 2..3, lengths: adjacent, order: shuffled}
  - name: tiny-exactly-k
    purpose: Exactly k moves are needed.
    generator: path
    args: {n: 12..16, k: 3..7, c: 4, l: 6..60, lengths: multiples, moves: max-1, taken: any, thrown: stacked, order: shuffled}
  - name: tiny-one-too-many
    purpose: k + 1 moves are needed.
    generator: path
    args: {n: 12..16, k: 3..7, c: 4, l: 6..60, lengths: multiples, moves: max, taken: any, thrown: right, order: shuffled}
  - name: tiny-nudged
    purpose: Long slabs that are 1 off.
    generator: path
    args: {n: 12..16, k: max, c: 4, l: 900000..max, lengths: scattered, moves: 3..8, taken: any, thrown: nudged, order: shuffled}
  - name: tiny-swapped
    purpose: Slabs at each other's places look at home.
    generator: path
    args: {n: 14..16, k: max, c: 4, l: 4..6, lengths: scattered, moves: 6..9, taken: any, thrown: swapped, order: shuffled}
  - name: tiny-on-joints
    purpose: Displaced slabs may stay, at the cost of others.
    generator: path
    args: {n: 14..16, k: max, c: 4, l: 4, lengths: adjacent, moves: 7..10, taken: any, thrown: on-joints, order: shuffled}
  - name: tiny-trade-before
    purpose: Slabs that look at home must fill gaps to their left.
    generator: trades
    args: {n: 12..16, k: max, parts: 2..3, trades: 1, unit: 9..99, others: 1, gaps: before, order: shuffled}
  - name: tiny-trade-after
    purpose: The same to their right.
    generator: trades
    args: {n: 12..16, k: max, parts: 2, trades: 2, unit: 9..99, others: 2, gaps: after, order: shuffled}
  - name: tiny-equal-sums
    purpose: The slabs outside match the gaps in number and total, but not in length.
    generator: equal-sums
    args: {n: 10..16, k: max, trades: 1, step: 1..9, least: 20..99, order: shuffled}
  - name: bins-planted
    purpose: Bin packing with a solution; exactly k moves.
    generator: bin-packing
    args: {n: 16, k: 11, packing: planted, bins: 4, each: 3, least: 3..6, scale: 0..99, order: shuffled}
  - name: bins-planted-wide
    purpose: Two bins with many items.
    generator: bin-packing
    args: {n: 14, k: max, packing: planted, bins: 2, each: 6, least: 2..7, scale: 0..99, order: shuffled}
  - name: bins-impossible
    purpose: Bin packing without a solution, so a separator moves too.
    generator: bin-packing
    args: {n: 12, k: max, packing: impossible, each: 5, least: 2..7, scale: 0..99, order: shuffled}
  - name: bins-impossible-tight
    purpose: The same, where k allows no such move.
    generator: bin-packing
    args: {n: 14, k: 11, packing: impossible, each: 6, least: 2..7, scale: 0..99, order: shuffled}

  # Medium sizes.
  - name: medium-uniform
    purpose: Too many slabs are out of place.
    generator: uniform
    args: {n: 30..40, k: max, c: 4, l: 4..6, lengths: scattered, order: shuffled}
  - name: medium-uniform-close
    purpose: About k slabs have to move.
    generator: uniform
    args: {n: 19..22, k: max, c: 4, l: 4, lengths: adjacent, order: shuffled}
  - name: medium-on-joints
    purpose: Many paths are nearly as good.
    generator: path
    args: {n: 40..60, k: max, c: 4, l: 4, lengths: adjacent, moves: 10..12, taken: any, thrown: on-joints, order: shuffled}
  - name: medium-swapped
    purpose: Lengths that differ by 1 in 10^6.
    generator: path
    args: {n: 40..60, k: max, c: 4, l: 900000..max, lengths: adjacent, moves: 8..12, taken: any, thrown: swapped, order: shuffled}
  - name: medium-together
    purpose: One wide gap, with many ways to fill it.
    generator: path
    args: {n: 40..60, k: max, c: 4, l: 6..600, lengths: multiples, moves: 9..12, taken: together, thrown: left, order: shuffled}
  - name: medium-trades
    purpose: Several trades at once.
    generator: trades
    args: {n: 40..60, k: max, parts: 2, trades: 3..4, unit: 2..999, others: 2, gaps: before, order: shuffled}
  - name: medium-bins
    purpose: Bin packing with a finished path behind it.
    generator: bin-packing
    args: {n: 40..60, k: max, packing: planted, bins: 3, each: 4, least: 2..7, scale: 0..9, order: shuffled}

  # Full size, against slow code.
  - name: late-damage
    purpose: Short slabs, and nothing wrong until the end; the most states.
    generator: path
    args: {n: max, k: max, c: 4, l: 4, lengths: adjacent, moves: 9..12, taken: last, thrown: right, order: shuffled}
  - name: late-too-many
    purpose: The same with k + 1, so every state has to be tried.
    generator: path
    args: {n: max, k: max, c: 4, l: 4, lengths: adjacent, moves: max, taken: last, thrown: right, order: shuffled}
  - name: late-nudged
    purpose: The same, with slabs that are 1 off.
    generator: path
    args: {n: max, k: max, c: 4, l: 5..6, lengths: scattered, moves: 5..8, taken: last, thrown: nudged, order: shuffled}
  - name: early-damage
    purpose: All k moves are spent at the start, against beams and code that works from the right.
    generator: path
    args: {n: max, k: max, c: 4, l: 4..5, lengths: scattered, moves: 12, taken: first, thrown: left, order: shuffled}
  - name: finished
    purpose: Nothing moves, though k would allow much.
    generator: path
    args: {n: max, k: max, c: 4, l: 4..9, lengths: scattered, moves: 0, taken: any, thrown: left, order: as-paved}
  - name: finished-none-allowed
    purpose: k = 0, and the path is 10^9 long.
    generator: path
    args: {n: max, k: 0, c: 1, l: max, lengths: adjacent, moves: 0, taken: any, thrown: left, order: shuffled}
  - name: one-nudged
    purpose: k = 0, and one slab is 1 off.
    generator: path
    args: {n: max, k: 0, c: 4, l: 900000..max, lengths: adjacent, moves: 1, taken: any, thrown: nudged, order: shuffled}
  - name: hopeless
    purpose: Nearly every slab is out of place.
    generator: uniform
    args: {n: max, k: max, c: 4, l: 4..9, lengths: scattered, order: shuffled}

  # Full size, against narrow bands and greedy choices.
  - name: band-edge-right
    purpose: k long slabs belong at the start and lie past the end.
    generator: path
    args: {n: max, k: max, c: 4, l: 900000..max, lengths: scattered, moves: 12, taken: first-longest, thrown: right, order: shuffled}
  - name: band-edge-left
    purpose: k short slabs belong at the end and lie before the start.
    generator: path
    args: {n: max, k: max, c: 4, l: 900000..max, lengths: scattered, moves: 12, taken: last-shortest, thrown: left, order: shuffled}
  - name: band-two-lengths
    purpose: The same with lengths 1 and 10^6.
    generator: path
    args: {n: max, k: max, c: 2, l: max, lengths: far-apart, moves: 12, taken: first-longest, thrown: right, order: shuffled}
  - name: band-three-lengths
    purpose: The same for the longest of three, in small numbers.
    generator: path
    args: {n: max, k: 9..max, c: 3, l: 3..9, lengths: scattered, moves: max-1, taken: first-longest, thrown: right, order: shuffled}
  - name: far-apart
    purpose: One long slab passes hundreds of short ones.
    generator: path
    args: {n: max, k: max, c: 4, l: 300..900, lengths: far-apart, moves: 8..12, taken: any, thrown: on-joints, order: shuffled}
  - name: stacked
    purpose: Exactly k slabs lie on others.
    generator: path
    args: {n: max, k: 8..max, c: 4, l: 900000..max, lengths: multiples, moves: max-1, taken: any, thrown: stacked, order: shuffled}
  - name: stacked-too-many
    purpose: k + 1 slabs lie on others.
    generator: path
    args: {n: max, k: 8..max, c: 3, l: 900000..max, lengths: multiples, moves: max, taken: any, thrown: stacked, order: shuffled}
  - name: swapped
    purpose: Slabs that look at home, far apart.
    generator: path
    args: {n: max, k: max, c: 4, l: 6..60, lengths: multiples, moves: 9..12, taken: any, thrown: swapped, order: shuffled}
  - name: swapped-adjacent
    purpose: Lengths that differ by 1 in 10^6.
    generator: path
    args: {n: max, k: max, c: 4, l: 900000..max, lengths: adjacent, moves: 9..12, taken: any, thrown: swapped, order: shuffled}
  - name: on-joints
    purpose: Equal positions are reached with different slabs.
    generator: path
    args: {n: max, k: max, c: 4, l: 4, lengths: adjacent, moves: 9..12, taken: any, thrown: on-joints, order: shuffled}
  - name: wide-gap
    purpose: One gap takes all k slabs.
    generator: path
    args: {n: max, k: max, c: 4, l: 900000..max, lengths: scattered, moves: 12, taken: together, thrown: left, order: shuffled}
  - name: trades-before
    purpose: Slabs that look at home fill gaps a whole path away.
    generator: trades
    args: {n: max, k: max, parts: 2, trades: 3..4, unit: 1000..100000, others: 2, gaps: before, order: shuffled}
  - name: trades-after
    purpose: The same in the other direction.
    generator: trades
    args: {n: max, k: max, parts: 3, trades: 2..3, unit: 2..9, others: 2, gaps: after, order: shuffled}
  - name: equal-sums
    purpose: Several times, the slabs outside match the gaps only in number and total.
    generator: equal-sums
    args: {n: max, k: max, trades: 2..3, step: 1000..9000, least: 100000..max, order: shuffled}
  - name: unit-slabs
    purpose: One length, 1, so that every slab is on the grid, even left of the path.
    generator: path
    args: {n: max, k: max, c: 1, l: 1, lengths: adjacent, moves: 5..12, taken: any, thrown: left, order: shuffled}
  - name: trade-eleven
    purpose: One slab takes the place of k - 1.
    generator: trades
    args: {n: max, k: max, parts: 11, trades: 1, unit: 1000..9000, others: 1, gaps: before, order: shuffled}
  - name: trade-too-many
    purpose: Few slabs look wrong, but the trade takes k + 1 moves.
    generator: trades
    args: {n: max, k: max, parts: 12, trades: 1, unit: 1000..9000, others: 0, gaps: after, order: shuffled}
  - name: bins-long-path
    purpose: Bin packing with the largest items, and a full path behind it.
    generator: bin-packing
    args: {n: max, k: max, packing: planted, bins: 4, each: 3, least: 3..7, scale: max-99..max, order: shuffled}
  - name: bins-impossible-long-path
    purpose: No packing; slabs from the path behind may help.
    generator: bin-packing
    args: {n: max, k: max, packing: impossible, each: 4..5, least: 2..7, scale: 1..9, order: shuffled}
