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

  # Each capacity at its true maximum.
  - name: band-1-over-2
    purpose: Kind 1 is k ahead of the sorted order, while kind 2 is k behind.
    generator: band
    args: {n: 50..70, k: max, c: 4, l: 900000..max, lengths: scattered, moves: 12, taken: 1, next: 2, mostly: 0, gap: left, thrown: right, order: shuffled}
  - name: band-1-over-3
    purpose: Kind 1 is k ahead of the sorted order, while kind 3 is k behind.
    generator: band
    args: {n: 50..70, k: max, c: 4, l: 5..30, lengths: scattered, moves: 12, taken: 1, next: 3, mostly: 0, gap: left, thrown: right, order: shuffled}
  - name: band-1-over-4
    purpose: Kind 1 is k ahead of the sorted order, while kind 4 is k behind.
    generator: band
    args: {n: 50..70, k: max, c: 4, l: 900000..max, lengths: scattered, moves: 12, taken: 1, next: 4, mostly: 0, gap: left, thrown: right, order: shuffled}
  - name: band-2-over-1
    purpose: Kind 2 is k ahead of the sorted order, while kind 1 is k behind.
    generator: band
    args: {n: 50..70, k: max, c: 4, l: 900000..max, lengths: scattered, moves: 12, taken: 2, next: 1, mostly: 0, gap: left, thrown: right, order: shuffled}
  - name: band-2-over-3
    purpose: Kind 2 is k ahead of the sorted order, while kind 3 is k behind.
    generator: band
    args: {n: 50..70, k: max, c: 4, l: 900000..max, lengths: scattered, moves: 12, taken: 2, next: 3, mostly: 0, gap: left, thrown: right, order: shuffled}
  - name: band-2-over-4
    purpose: Kind 2 is k ahead of the sorted order, while kind 4 is k behind.
    generator: band
    args: {n: 50..70, k: max, c: 4, l: 5..30, lengths: scattered, moves: 12, taken: 2, next: 4, mostly: 0, gap: left, thrown: right, order: shuffled}
  - name: band-3-over-1
    purpose: Kind 3 is k ahead of the sorted order, while kind 1 is k behind.
    generator: band
    args: {n: 50..70, k: max, c: 4, l: 5..30, lengths: scattered, moves: 12, taken: 3, next: 1, mostly: 0, gap: left, thrown: right, order: shuffled}
  - name: band-3-over-2
    purpose: Kind 3 is k ahead of the sorted order, while kind 2 is k behind.
    generator: band
    args: {n: 50..70, k: max, c: 4, l: 900000..max, lengths: scattered, moves: 12, taken: 3, next: 2, mostly: 0, gap: left, thrown: right, order: shuffled}
  - name: band-3-over-4
    purpose: Kind 3 is k ahead of the sorted order, while kind 4 is k behind.
    generator: band
    args: {n: 50..70, k: max, c: 4, l: 900000..max, lengths: scattered, moves: 12, taken: 3, next: 4, mostly: 0, gap: left, thrown: right, order: shuffled}
  - name: band-4-over-1
    purpose: Kind 4 is k ahead of the sorted order, while kind 1 is k behind.
    generator: band
    args: {n: 50..70, k: max, c: 4, l: 900000..max, lengths: scattered, moves: 12, taken: 4, next: 1, mostly: 0, gap: left, thrown: right, order: shuffled}
  - name: band-4-over-2
    purpose: Kind 4 is k ahead of the sorted order, while kind 2 is k behind.
    generator: band
    args: {n: 50..70, k: max, c: 4, l: 5..30, lengths: scattered, moves: 12, taken: 4, next: 2, mostly: 0, gap: left, thrown: right, order: shuffled}
  - name: band-4-over-3
    purpose: Kind 4 is k ahead of the sorted order, while kind 3 is k behind.
    generator: band
    args: {n: 50..70, k: max, c: 4, l: 900000..max, lengths: scattered, moves: 12, taken: 4, next: 3, mostly: 0, gap: left, thrown: right, order: shuffled}
  - name: band-1-from-the-right
    purpose: The same for kind 1, seen from the far end.
    generator: band
    args: {n: 50..70, k: max, c: 4, l: 5..900, lengths: scattered, moves: 12, taken: 1, next: 2, mostly: 0, gap: right, thrown: left, order: shuffled}
  - name: band-2-from-the-right
    purpose: The same for kind 2, seen from the far end.
    generator: band
    args: {n: 50..70, k: max, c: 4, l: 5..900, lengths: scattered, moves: 12, taken: 2, next: 3, mostly: 0, gap: right, thrown: left, order: shuffled}
  - name: band-3-from-the-right
    purpose: The same for kind 3, seen from the far end.
    generator: band
    args: {n: 50..70, k: max, c: 4, l: 5..900, lengths: scattered, moves: 12, taken: 3, next: 4, mostly: 0, gap: right, thrown: left, order: shuffled}
  - name: band-4-from-the-right
    purpose: The same for kind 4, seen from the far end.
    generator: band
    args: {n: 50..70, k: max, c: 4, l: 5..900, lengths: scattered, moves: 12, taken: 4, next: 1, mostly: 0, gap: right, thrown: left, order: shuffled}
  - name: piles-of-all-kinds
    purpose: All four kinds share a start, four times, and each kind stays once.
    generator: piles
    args: {n: 30..40, k: max, c: 4, l: 900..max, lengths: scattered, height: 3, piles: 4, stays: 1, order: shuffled}
  - name: pile-on-kind-1
    purpose: k + 1 slabs share a start, and only the one of kind 1 can stay.
    generator: piles
    args: {n: 30..40, k: max, c: 4, l: 900..max, lengths: scattered, height: 12, piles: 1, stays: 1, order: shuffled}
  - name: pile-on-kind-2
    purpose: k + 1 slabs share a start, and only the one of kind 2 can stay.
    generator: piles
    args: {n: 30..40, k: max, c: 4, l: 900..max, lengths: scattered, height: 12, piles: 1, stays: 2, order: shuffled}
  - name: pile-on-kind-3
    purpose: k + 1 slabs share a start, and only the one of kind 3 can stay.
    generator: piles
    args: {n: 30..40, k: max, c: 4, l: 900..max, lengths: scattered, height: 12, piles: 1, stays: 3, order: shuffled}
  - name: pile-on-kind-4
    purpose: k + 1 slabs share a start, and only the one of kind 4 can stay.
    generator: piles
    args: {n: 30..40, k: max, c: 4, l: 900..max, lengths: scattered, height: 12, piles: 1, stays: 4, order: shuffled}

  # Powers of two: distances of one, and counts just past one.
  - name: power-30
    purpose: Slabs lie 2^30 from their places, which a key of 32 bits with a kind cannot see.
    generator: powers
    args: {n: 120..200, k: max, c: 4, l: 900000..max, lengths: adjacent, moves: 5..12, power: 30, order: shuffled}
  - name: power-20
    purpose: Short slabs lie 2^20 from their places.
    generator: powers
    args: {n: 12..16, k: max, c: 4, l: 4..99, lengths: scattered, moves: 3..8, power: 20, order: shuffled}
  - name: count-past-4
    purpose: n = 2^4 + 1, and exactly k slabs lie on others.
    generator: path
    args: {n: 17, k: 5..max, c: 1, l: 4..max, lengths: scattered, moves: max-1, taken: any, thrown: stacked, order: shuffled}
  - name: count-past-5
    purpose: n = 2^5 + 1, and exactly k slabs lie on others.
    generator: path
    args: {n: 33, k: 5..max, c: 2, l: 4..max, lengths: scattered, moves: max-1, taken: any, thrown: stacked, order: shuffled}
  - name: count-past-6
    purpose: n = 2^6 + 1, and exactly k slabs lie on others.
    generator: path
    args: {n: 65, k: 5..max, c: 3, l: 4..max, lengths: scattered, moves: max-1, taken: any, thrown: stacked, order: shuffled}
  - name: count-past-7
    purpose: n = 2^7 + 1, and exactly k slabs lie on others.
    generator: path
    args: {n: 129, k: 5..max, c: 4, l: 4..max, lengths: scattered, moves: max-1, taken: any, thrown: stacked, order: shuffled}
  - name: count-past-8
    purpose: n = 2^8 + 1, and exactly k slabs lie on others.
    generator: path
    args: {n: 257, k: 5..max, c: 1, l: 4..max, lengths: scattered, moves: max-1, taken: any, thrown: stacked, order: shuffled}
  - name: count-past-9
    purpose: n = 2^9 + 1, and exactly k slabs lie on others.
    generator: path
    args: {n: 513, k: 5..max, c: 2, l: 4..max, lengths: scattered, moves: max-1, taken: any, thrown: stacked, order: shuffled}

  # Every smaller k, used to the full.
  - name: limit-1
    purpose: k = 1, and the band is needed to its edge.
    generator: band
    args: {n: 40..60, k: 1, c: 3, l: 4..9, lengths: scattered, moves: 1, taken: 2, next: 1, mostly: 0, gap: left, thrown: right, order: shuffled}
  - name: limit-2
    purpose: k = 2, and the band is needed to its edge.
    generator: band
    args: {n: 40..60, k: 2, c: 4, l: 4..9, lengths: scattered, moves: 2, taken: 1, next: 2, mostly: 0, gap: left, thrown: right, order: shuffled}
  - name: limit-3
    purpose: k = 3, and the band is needed to its edge.
    generator: band
    args: {n: 40..60, k: 3, c: 2, l: 4..9, lengths: scattered, moves: 3, taken: 2, next: 1, mostly: 0, gap: left, thrown: right, order: shuffled}
  - name: limit-4
    purpose: k = 4, and the band is needed to its edge.
    generator: band
    args: {n: 40..60, k: 4, c: 3, l: 4..9, lengths: scattered, moves: 4, taken: 1, next: 2, mostly: 0, gap: left, thrown: right, order: shuffled}
  - name: limit-5
    purpose: k = 5, and the band is needed to its edge.
    generator: band
    args: {n: 40..60, k: 5, c: 4, l: 4..9, lengths: scattered, moves: 5, taken: 2, next: 1, mostly: 0, gap: left, thrown: right, order: shuffled}
  - name: limit-6
    purpose: k = 6, and the band is needed to its edge.
    generator: band
    args: {n: 40..60, k: 6, c: 2, l: 4..9, lengths: scattered, moves: 6, taken: 1, next: 2, mostly: 0, gap: left, thrown: right, order: shuffled}
  - name: limit-7
    purpose: k = 7, and the band is needed to its edge.
    generator: band
    args: {n: 40..60, k: 7, c: 3, l: 4..9, lengths: scattered, moves: 7, taken: 2, next: 1, mostly: 0, gap: left, thrown: right, order: shuffled}
  - name: limit-8
    purpose: k = 8, and the band is needed to its edge.
    generator: band
    args: {n: 40..60, k: 8, c: 4, l: 4..9, lengths: scattered, moves: 8, taken: 1, next: 2, mostly: 0, gap: left, thrown: right, order: shuffled}
  - name: limit-9
    purpose: k = 9, and the band is needed to its edge.
    generator: band
    args: {n: 40..60, k: 9, c: 2, l: 4..9, lengths: scattered, moves: 9, taken: 2, next: 1, mostly: 0, gap: left, thrown: right, order: shuffled}
  - name: limit-10
    purpose: k = 10, and the band is needed to its edge.
    generator: band
    args: {n: 40..60, k: 10, c: 3, l: 4..9, lengths: scattered, moves: 10, taken: 1, next: 2, mostly: 0, gap: left, thrown: right, order: shuffled}
  - name: limit-11
    purpose: k = 11, and the band is needed to its edge.
    generator: band
    args: {n: 40..60, k: 11, c: 4, l: 4..9, lengths: scattered, moves: 11, taken: 2, next: 1, mostly: 0, gap: left, thrown: right, order: shuffled}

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

  # Full size, with wide frontiers: the right state is the dearest of thousands.
  - name: frontier-adjacent-1-left
    purpose: The gap of kind 1 at the left end can be bridged more cheaply, but in vain.
    generator: band
    args: {n: max, k: max, c: 4, l: 4, lengths: adjacent, moves: 12, taken: 1, next: 2, mostly: 0, gap: left, thrown: right, order: shuffled}
  - name: frontier-adjacent-2-left
    purpose: The gap of kind 2 at the left end can be bridged more cheaply, but in vain.
    generator: band
    args: {n: max, k: max, c: 4, l: 4, lengths: adjacent, moves: 12, taken: 2, next: 3, mostly: 0, gap: left, thrown: right, order: shuffled}
  - name: frontier-adjacent-1-right
    purpose: The gap of kind 1 at the right end can be bridged more cheaply, but in vain.
    generator: band
    args: {n: max, k: max, c: 4, l: 4, lengths: adjacent, moves: 12, taken: 1, next: 2, mostly: 0, gap: right, thrown: left, order: shuffled}
  - name: frontier-adjacent-3-left
    purpose: The gap of kind 3 at the left end can be bridged more cheaply, but in vain.
    generator: band
    args: {n: max, k: max, c: 4, l: 4, lengths: adjacent, moves: 12, taken: 3, next: 4, mostly: 0, gap: left, thrown: right, order: shuffled}
  - name: frontier-far-apart-1-left
    purpose: The gap of kind 1 at the left end can be bridged more cheaply, but in vain.
    generator: band
    args: {n: max, k: max, c: 4, l: 12, lengths: far-apart, moves: 12, taken: 1, next: 2, mostly: 0, gap: left, thrown: right, order: shuffled}
  - name: frontier-far-apart-2-left
    purpose: The gap of kind 2 at the left end can be bridged more cheaply, but in vain.
    generator: band
    args: {n: max, k: max, c: 4, l: 12, lengths: far-apart, moves: 12, taken: 2, next: 3, mostly: 0, gap: left, thrown: right, order: shuffled}
  - name: frontier-far-apart-1-right
    purpose: The gap of kind 1 at the right end can be bridged more cheaply, but in vain.
    generator: band
    args: {n: max, k: max, c: 4, l: 12, lengths: far-apart, moves: 12, taken: 1, next: 2, mostly: 0, gap: right, thrown: left, order: shuffled}
  - name: frontier-far-apart-3-left
    purpose: The gap of kind 3 at the left end can be bridged more cheaply, but in vain.
    generator: band
    args: {n: max, k: max, c: 4, l: 12, lengths: far-apart, moves: 12, taken: 3, next: 4, mostly: 0, gap: left, thrown: right, order: shuffled}
  - name: frontier-six-1-left
    purpose: The gap of kind 1 at the left end can be bridged more cheaply, but in vain.
    generator: band
    args: {n: max, k: max, c: 4, l: 6, lengths: far-apart, moves: 12, taken: 1, next: 2, mostly: 0, gap: left, thrown: right, order: shuffled}
  - name: frontier-six-2-left
    purpose: The gap of kind 2 at the left end can be bridged more cheaply, but in vain.
    generator: band
    args: {n: max, k: max, c: 4, l: 6, lengths: far-apart, moves: 12, taken: 2, next: 3, mostly: 0, gap: left, thrown: right, order: shuffled}
  - name: frontier-six-1-right
    purpose: The gap of kind 1 at the right end can be bridged more cheaply, but in vain.
    generator: band
    args: {n: max, k: max, c: 4, l: 6, lengths: far-apart, moves: 12, taken: 1, next: 2, mostly: 0, gap: right, thrown: left, order: shuffled}
  - name: frontier-six-3-left
    purpose: The gap of kind 3 at the left end can be bridged more cheaply, but in vain.
    generator: band
    args: {n: max, k: max, c: 4, l: 6, lengths: far-apart, moves: 12, taken: 3, next: 4, mostly: 0, gap: left, thrown: right, order: shuffled}

  # Full size, with counts and positions at their ends.
  - name: mostly-kind-1
    purpose: Over 2^9 slabs are of kind 1.
    generator: band
    args: {n: max, k: max, c: 4, l: 900000..max, lengths: adjacent, moves: 6..12, taken: 2, next: 1, mostly: 1, gap: right, thrown: left, order: shuffled}
  - name: mostly-kind-2
    purpose: Over 2^9 slabs are of kind 2.
    generator: band
    args: {n: max, k: max, c: 4, l: 900000..max, lengths: adjacent, moves: 6..12, taken: 3, next: 2, mostly: 2, gap: right, thrown: left, order: shuffled}
  - name: mostly-kind-3
    purpose: Over 2^9 slabs are of kind 3.
    generator: band
    args: {n: max, k: max, c: 4, l: 900000..max, lengths: adjacent, moves: 6..12, taken: 4, next: 3, mostly: 3, gap: right, thrown: left, order: shuffled}
  - name: mostly-kind-4
    purpose: Over 2^9 slabs are of kind 4.
    generator: band
    args: {n: max, k: max, c: 4, l: 900000..max, lengths: adjacent, moves: 6..12, taken: 1, next: 4, mostly: 4, gap: right, thrown: left, order: shuffled}
  - name: last-nudged
    purpose: The last slab of a path of 10^9 is 1 off.
    generator: path
    args: {n: max, k: 1..max, c: 1, l: max, lengths: adjacent, moves: 1, taken: last, thrown: nudged, order: shuffled}
  - name: piles-long-path
    purpose: All four kinds share a start, far along the path.
    generator: piles
    args: {n: max, k: max, c: 4, l: 900000..max, lengths: adjacent, height: 3, piles: 4, stays: 1, order: shuffled}
  - name: trade-with-the-beginning
    purpose: The first slabs make way, though hundreds after them are finished.
    generator: right-trades
    args: {n: 900..max, k: 3, parts: 2, trades: 1, unit: 2..9, others: 2, gaps: after, order: shuffled}
  - name: trade-in-the-middle
    purpose: Slabs make way, though hundreds on both sides of them are finished.
    generator: middle-trades
    args: {n: 900..max, k: 3..max, parts: 2, trades: 1, unit: 2..999, others: 2, gaps: after, order: shuffled}
