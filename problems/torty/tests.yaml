# The secret tests, in the order in which they are judged. See docs/authoring.md.
format: 1
tests:
  # Tiny fixed corners. These do not change with the seed.
  - name: smallest
    purpose: Every bound at its low end, and nobody moves.
    input: "1 1 1\n0\n"
  - name: single-outside
    purpose: A lone shield that only touches the battle interval has to move.
    input: "1 1 1\n1\n"
  - name: single-longest
    purpose: The largest l, against tables and loops over l.
    input: "1 1000000000 1000000000\n0\n"
  - name: single-longest-late
    purpose: Off by 1 in 10^9, against tolerances and floats.
    input: "1 1000000000 1000000000\n1\n"
  - name: single-longest-early
    purpose: Division that rounds -1 to slot 0.
    input: "1 1000000000 1000000000\n-1\n"
  - name: single-at-far-end
    purpose: The last possible position, against loops over b.
    input: "1 1 1000000000\n999999999\n"
  - name: extreme-coordinates
    purpose: Both ends of x, where x + n*l + l passes 2^31.
    input: "3 333333333 1000000000\n1000000000 -1000000000 333333334\n"
  - name: pair-stacked
    purpose: Two shields in one place count once.
    input: "2 3 100\n6 6\n"
  - name: block-cramped
    purpose: A finished block sticks out by 1, and nobody can stay.
    input: "3 2 6\n1 3 5\n"
  - name: one-free-slot
    purpose: b - n*l is exactly l, the least that gives every remainder room.
    input: "2 3 9\n2 5\n"
  - name: block-outside
    purpose: A finished block in the wrong place is worth nothing.
    input: "3 2 6\n-6 -4 -2\n"
  - name: pair-just-fits
    purpose: Two long ones end exactly at b, which is nearly 10^9.
    input: "2 400000000 999999999\n599999999 199999999\n"
  - name: pair-just-sticks-out
    purpose: The same, 1 too far right, so that neither can stay.
    input: "2 400000000 999999999\n600000000 200000000\n"
  - name: pair-just-overlaps
    purpose: Two long ones share a single unit.
    input: "2 400000000 1000000000\n599999998 199999999\n"

  # One boundary decides. Small enough for the brute force, with long shields.
  - name: tiny-starts-at-zero
    purpose: A shield at 0 can stay.
    generator: planted
    args: {edge: starts-at-zero, n: 8..14, l: 1000000..max, free: min..max, kept: 3..5, order: shuffled}
  - name: tiny-ends-at-b
    purpose: A shield that ends at b can stay.
    generator: planted
    args: {edge: ends-at-b, n: 8..14, l: 1000000..60000000, free: max, kept: 3..5, order: shuffled}
  - name: tiny-one-before-zero
    purpose: A shield at -1 cannot stay.
    generator: planted
    args: {edge: one-before-zero, n: 8..14, l: 60000000..max, free: min..max, kept: 3..5, order: shuffled}
  - name: tiny-slot-before-zero
    purpose: A shield at -l has remainder 0 but cannot stay.
    generator: planted
    args: {edge: slot-before-zero, n: 8..14, l: 2..9, free: min..max, kept: 3..5, order: shuffled}
  - name: tiny-one-past-b
    purpose: A shield that ends at b + 1 cannot stay.
    generator: planted
    args: {edge: one-past-b, n: 8..14, l: 60000000..max, free: max, kept: 3..5, order: shuffled}
  - name: tiny-slot-past-b
    purpose: A shield that starts at b cannot stay.
    generator: planted
    args: {edge: slot-past-b, n: 8..14, l: 2..9, free: min..30, kept: 3..5, order: shuffled}
  - name: tiny-room-exact
    purpose: The best remainder leaves exactly enough room.
    generator: planted
    args: {edge: room-exact, n: 8..14, l: 60000000..66000000, free: 1000..max, kept: 3..5, order: shuffled}
  - name: tiny-room-short
    purpose: The commonest remainder lacks room by 1.
    generator: planted
    args: {edge: room-short, n: 11..14, l: 60000000..66000000, free: 1000..max, kept: 3..5, order: shuffled}
  - name: tiny-span-exact
    purpose: The only two that stay are n - 1 slots apart.
    generator: planted
    args: {edge: span-exact, n: 8..14, l: 1..9, free: min..max, kept: 2, order: shuffled}
  - name: tiny-span-over
    purpose: Two shields n slots apart cannot both stay.
    generator: planted
    args: {edge: span-over, n: 8..14, l: 1..9, free: min..max, kept: 1, order: shuffled}
  - name: tiny-no-anchor
    purpose: Every best block begins and ends with a moved shield.
    generator: planted
    args: {edge: no-anchor, n: 10..14, l: 2..9, free: min..max, kept: 2..4, order: shuffled}
  - name: tiny-neighbours
    purpose: Shields of other remainders share the block's first and last slots.
    generator: planted
    args: {edge: neighbours, n: 8..14, l: 3..9, free: min..40, kept: 3..5, order: shuffled}
  - name: tiny-wall-stacked
    purpose: A wall with the right span and sum, but duplicates.
    generator: near-wall
    args: {flaw: stacked, n: 13..16, moves: 2, l: 2..9, free: min..40, order: shuffled}
  - name: tiny-wall-nudged
    purpose: A wall with the right span, in which long shields are 1 off.
    generator: near-wall
    args: {flaw: nudged, n: 13..16, moves: 1..4, l: 50000000..max, free: min..max, order: shuffled}
  - name: tiny-wall-parted
    purpose: A wall with one empty slot takes a single move.
    generator: near-wall
    args: {flaw: parted, n: 10..16, moves: 2..3, l: 1..9, free: min..40, order: sorted}
  - name: tiny-wall-early
    purpose: A finished wall that starts left of 0.
    generator: near-wall
    args: {flaw: early, n: 13..16, moves: 1..4, l: 2..9, free: min..40, order: shuffled}
  - name: tiny-wall-late
    purpose: A finished wall that ends right of b.
    generator: near-wall
    args: {flaw: late, n: 13..16, moves: 1..4, l: 2..9, free: min..40, order: shuffled}
  - name: tiny-dense
    purpose: Overlaps and near misses at both ends.
    generator: uniform
    args: {n: 12..16, l: 2..3, free: 3..9, spread: around, order: shuffled}
  - name: tiny-hopeless
    purpose: All shields are inside, yet none can stay.
    generator: hopeless
    args: {obstacle: cramped, n: 5..12, l: 5..9, free: 0..2, order: shuffled}

  # Remainders that sloppy arithmetic or a small table confuses.
  - name: alias-pair
    purpose: Two remainders differ by 1, with l near 5 * 10^8.
    generator: aliases
    args: {differences: adjacent, n: 2, l: 490000000..max, order: shuffled}
  - name: alias-adjacent
    purpose: Consecutive remainders, closer than a float can tell.
    generator: aliases
    args: {differences: adjacent, n: 20..30, l: 30000000..max, order: shuffled}
  - name: alias-round
    purpose: Remainders differ by powers of 2 and by popular table sizes.
    generator: aliases
    args: {differences: round, n: 90..95, l: 10400000..max, order: shuffled}
  - name: alias-most
    purpose: Nearly the most remainders that can all leave room.
    generator: aliases
    args: {differences: adjacent, n: 31500..31600, l: min..max, order: shuffled}
  - name: alias-all-small
    purpose: Some two remainders collide in any table of up to 600000 entries.
    generator: aliases
    args: {differences: all-small, n: 1570..1580, l: min..max, order: shuffled}

  # Medium sizes.
  - name: medium-classes
    purpose: A few remainders compete, with duplicates.
    generator: classes
    args: {n: 800..1000, l: 50..90, free: 50000..90000, classes: 5, remainders: around-zero, order: shuffled}
  - name: medium-clusters
    purpose: Crowds of uneven density.
    generator: clusters
    args: {n: 2000..3000, l: 1000..9000, free: max, clusters: 12, order: shuffled}
  - name: medium-decoys
    purpose: Three shields beat a thousand remainders with four each.
    generator: decoys
    args: {flaw: split, n: 3000..4000, kept: 3, l: 100000..200000, free: max, place: middle, order: shuffled}
  - name: medium-giant
    purpose: The winner is a small, thin remainder, away from the crowd and beside a giant.
    generator: giant
    args: {n: 19000..20000, kept: 30..36, l: 36..40, stretches: max, crowd: 20..30, strays: 40..50, order: shuffled}
  - name: medium-needle
    purpose: One pair can stay, and nothing else lines up; defeats sampling.
    generator: planted
    args: {edge: span-exact, n: 19000..20000, l: 45000..max, free: max, kept: 2, order: shuffled}

  # Powers of two: values on both sides of one, and counts just past one.
  - name: power-slot-29
    purpose: The wall crosses slot 2^29.
    generator: powers
    args: {halves: across-slot, n: 4..16, power: 29, l: 1, order: shuffled}
  - name: power-slot-28
    purpose: The wall crosses slot 2^28, with two remainders.
    generator: powers
    args: {halves: across-slot, n: 4..16, power: 28, l: 2..3, order: shuffled}
  - name: power-slot-20
    purpose: The wall crosses slot 2^20, with hundreds of remainders.
    generator: powers
    args: {halves: across-slot, n: 300..900, power: 20, l: 900..max, order: shuffled}
  - name: power-position-29
    purpose: Short shields cross position 2^29.
    generator: powers
    args: {halves: across-position, n: 100..200, power: 29, l: 2..99, order: shuffled}
  - name: power-position-29-long
    purpose: Long shields do.
    generator: powers
    args: {halves: across-position, n: 4, power: 29, l: 70000000..max, order: shuffled}
  - name: power-slots-apart-29
    purpose: Two halves lie 2^29 slots apart.
    generator: powers
    args: {halves: slots-apart, n: 4..16, power: 29, l: 1, order: shuffled}
  - name: power-slots-apart-28
    purpose: They lie 2^28 slots apart, with two remainders.
    generator: powers
    args: {halves: slots-apart, n: 4..16, power: 28, l: 2..3, order: shuffled}
  - name: power-slots-apart-18
    purpose: They lie 2^18 slots apart, with thousands of remainders.
    generator: powers
    args: {halves: slots-apart, n: 2000..3000, power: 18, l: 3000..max, order: shuffled}
  - name: power-remainders-apart-28
    purpose: Two remainders differ by 2^28.
    generator: powers
    args: {halves: remainders-apart, n: 2, power: 28, l: min..max, order: shuffled}
  - name: power-remainders-apart-24
    purpose: They differ by 2^24, with dozens of shields.
    generator: powers
    args: {halves: remainders-apart, n: 40..50, power: 24, l: min..max, order: shuffled}
  - name: power-remainders-apart-16
    purpose: They differ by 2^16, with thousands.
    generator: powers
    args: {halves: remainders-apart, n: 9000..10000, power: 16, l: min..max, order: shuffled}
  - name: count-past-4
    purpose: n = 2^4 + 1, and every shield stays.
    generator: planted
    args: {edge: span-exact, n: 17, l: 1..max, free: min..max, kept: max, order: shuffled}
  - name: count-past-5
    purpose: n = 2^5 + 1, and every shield stays.
    generator: planted
    args: {edge: span-exact, n: 33, l: 1..max, free: min..max, kept: max, order: shuffled}
  - name: count-past-6
    purpose: n = 2^6 + 1, and every shield stays.
    generator: planted
    args: {edge: span-exact, n: 65, l: 1..max, free: min..max, kept: max, order: shuffled}
  - name: count-past-7
    purpose: n = 2^7 + 1, and every shield stays.
    generator: planted
    args: {edge: span-exact, n: 129, l: 1..max, free: min..max, kept: max, order: shuffled}
  - name: count-past-8
    purpose: n = 2^8 + 1, and every shield stays.
    generator: planted
    args: {edge: span-exact, n: 257, l: 1..max, free: min..max, kept: max, order: shuffled}
  - name: count-past-10
    purpose: n = 2^10 + 1, and every shield stays.
    generator: planted
    args: {edge: span-exact, n: 1025, l: 1..max, free: min..max, kept: max, order: shuffled}
  - name: count-past-12
    purpose: n = 2^12 + 1, and every shield stays.
    generator: planted
    args: {edge: span-exact, n: 4097, l: 1..max, free: min..max, kept: max, order: shuffled}
  - name: count-past-14
    purpose: n = 2^14 + 1, and every shield stays.
    generator: planted
    args: {edge: span-exact, n: 16385, l: 1..max, free: min..max, kept: max, order: shuffled}
  - name: count-past-15
    purpose: n = 2^15 + 1, and every shield stays.
    generator: planted
    args: {edge: span-exact, n: 32769, l: 1..2, free: min..99, kept: max, order: shuffled}
  - name: count-past-16
    purpose: n = 2^16 + 1, and every shield stays.
    generator: planted
    args: {edge: span-exact, n: 65537, l: 1..2, free: min..99, kept: max, order: shuffled}
  - name: count-past-17
    purpose: n = 2^17 + 1, and every shield stays.
    generator: planted
    args: {edge: span-exact, n: 131073, l: 1..2, free: min..99, kept: max, order: shuffled}
  - name: count-at-8
    purpose: n = 2^8, and every shield stays.
    generator: planted
    args: {edge: ends-at-b, n: 256, l: 1..2, free: min..99, kept: max, order: shuffled}
  - name: count-at-10
    purpose: n = 2^10, and every shield stays.
    generator: planted
    args: {edge: ends-at-b, n: 1024, l: 1..2, free: min..99, kept: max, order: shuffled}
  - name: count-at-16
    purpose: n = 2^16, and every shield stays.
    generator: planted
    args: {edge: ends-at-b, n: 65536, l: 1..2, free: min..99, kept: max, order: shuffled}

  # Counters, keys and searches that give out early.
  - name: pile-of-256
    purpose: 2^8 shields share one place, against narrow counters.
    generator: piles
    args: {n: 256, l: 1, free: 0..99, piles: 1, order: shuffled}
  - name: pile-of-65536
    purpose: 2^16 do.
    generator: piles
    args: {n: 65536, l: 1, free: 0..99, piles: 1, order: shuffled}
  - name: dip
    purpose: A block that keeps nearly all comes before the best.
    generator: dip
    args: {n: 2000..3000, l: 1..max, order: shuffled}
  - name: long-shields-200
    purpose: The last possible remainder of long shields wins, against packed keys.
    generator: planted
    args: {edge: ends-at-b, n: 200, l: max-9..max, free: max, kept: max-9..max, order: shuffled}
  - name: long-shields-200-any
    purpose: Any remainder of long shields does.
    generator: planted
    args: {edge: none, n: 200, l: 4500000, free: max, kept: max-9..max, order: shuffled}
  - name: long-shields-1000
    purpose: The last possible remainder of long shields wins, against packed keys.
    generator: planted
    args: {edge: ends-at-b, n: 1000, l: max-9..max, free: max, kept: max-9..max, order: shuffled}
  - name: long-shields-1000-any
    purpose: Any remainder of long shields does.
    generator: planted
    args: {edge: none, n: 1000, l: 900000, free: max, kept: max-9..max, order: shuffled}
  - name: long-shields-5000
    purpose: The last possible remainder of long shields wins, against packed keys.
    generator: planted
    args: {edge: ends-at-b, n: 5000, l: max-9..max, free: max, kept: max-9..max, order: shuffled}
  - name: long-shields-5000-any
    purpose: Any remainder of long shields does.
    generator: planted
    args: {edge: none, n: 5000, l: 180000, free: max, kept: max-9..max, order: shuffled}
  - name: decoys-most
    purpose: The winner has the fewest shields of nearly the most remainders.
    generator: decoys
    args: {flaw: split, n: 44000..45000, kept: 3, l: max, free: max, place: last, order: shuffled}

  # Full size, against slow code.
  - name: one-remainder
    purpose: l = 1, so every shield is aligned with every other; defeats quadratic scans.
    generator: classes
    args: {n: max, l: 1, free: 150000..200000, classes: 1, remainders: scattered, order: shuffled}
  - name: rising-density
    purpose: The score dips and recovers, long after a block holds most shields.
    generator: uniform
    args: {n: 60000..65000, l: 1, free: 30000..36000, spread: rising, order: shuffled}
  - name: ramp
    purpose: Every step sets a new record; defeats recounting.
    generator: ramp
    args: {n: max, thin: 100000..110000, l: 1, order: shuffled}
  - name: finished
    purpose: Nobody moves and n*l = b; sorted, against quicksorts.
    generator: planted
    args: {edge: none, n: max, l: 2..400, free: 0, kept: max, order: sorted}
  - name: nearly-finished
    purpose: A few strays; defeats early exits, and middle pivots.
    generator: planted
    args: {edge: none, n: max, l: 4000..4900, free: max, kept: max-9..max-1, order: organ-pipe}
  - name: one-pile
    purpose: Almost all keys are equal, against two-way partitions.
    generator: piles
    args: {n: max, l: 2..4, free: 0..9, piles: 2..3, order: shuffled}
  - name: flood-grown-table
    purpose: One bucket of a libstdc++ hash table that grows by itself.
    generator: hash-flood
    args: {n: 199000..max, l: 1, free: max, buckets: 42043, run: 1, keys: 23000..max, order: shuffled}
  - name: flood-masked-table
    purpose: One cluster of a probing table whose size is a power of 2, such as gp_hash_table.
    generator: hash-flood
    args: {n: 120000..130000, l: 1, free: max, buckets: 16777216, run: 2000..2030, keys: max, order: shuffled}
  - name: flood-python
    purpose: The probe path of Python's set and dict.
    generator: probe-flood
    args: {n: 190000..max, l: 1, free: max, keys: 110000..120000, run: 10}
  - name: longest-file
    purpose: The most bytes, and the last few numbers decide.
    generator: far-away
    args: {n: max, l: 4000..4999, free: max, near: 2..40}
  - name: flood-reserved-table
    purpose: One bucket of a libstdc++ hash table after reserve(n).
    generator: hash-flood
    args: {n: 199000..max, l: 1, free: max, buckets: 202409, run: 1, keys: max, order: shuffled}

  # Full size, random.
  - name: uniform-inside
    purpose: Many remainders with close scores.
    generator: uniform
    args: {n: max, l: 900..1100, free: max, spread: inside, order: shuffled}
  - name: uniform-everywhere
    purpose: The whole range of x, with n*l = b = 10^9.
    generator: uniform
    args: {n: max, l: 5000, free: 0, spread: everywhere, order: shuffled}
  - name: clusters
    purpose: The densest stretch need not hold the best block.
    generator: clusters
    args: {n: max, l: 3..5, free: 5000000..9000000, clusters: 20..40, order: shuffled}

  # Full size, one boundary decides; against code that is careful only for small inputs.
  - name: edge-starts-at-zero
    purpose: A shield at 0 can stay; more than 2^16 stay.
    generator: planted
    args: {edge: starts-at-zero, n: max, l: 2..4, free: min..99999, kept: 70000..100000, order: shuffled}
  - name: edge-ends-at-b
    purpose: A shield that ends at b = 10^9 can stay.
    generator: planted
    args: {edge: ends-at-b, n: max, l: 2000..4000, free: max, kept: 1000..9000, order: shuffled}
  - name: edge-one-before-zero
    purpose: A shield at -1 cannot stay.
    generator: planted
    args: {edge: one-before-zero, n: max, l: 3..4, free: min..99999, kept: 90000..110000, order: shuffled}
  - name: edge-slot-before-zero
    purpose: A shield at -l cannot stay.
    generator: planted
    args: {edge: slot-before-zero, n: max, l: 3..4, free: min..99999, kept: 90000..110000, order: shuffled}
  - name: edge-one-past-b
    purpose: A shield that ends at b + 1 cannot stay.
    generator: planted
    args: {edge: one-past-b, n: max, l: 2000..4000, free: max, kept: 90000..110000, order: shuffled}
  - name: edge-slot-past-b
    purpose: A shield that starts at b cannot stay.
    generator: planted
    args: {edge: slot-past-b, n: max, l: 3..4, free: min..99999, kept: 90000..110000, order: shuffled}
  - name: edge-room-exact
    purpose: The best remainder leaves exactly enough room.
    generator: planted
    args: {edge: room-exact, n: max, l: 30..49, free: 9..max, kept: 9000..20000, order: shuffled}
  - name: edge-room-short
    purpose: The commonest remainder lacks room by 1.
    generator: planted
    args: {edge: room-short, n: max, l: 30..49, free: 9..max, kept: 9000..20000, order: shuffled}
  - name: edge-span-exact
    purpose: The best block's first and last shields both stay.
    generator: planted
    args: {edge: span-exact, n: max, l: 1, free: 400000..700000, kept: 150000..190000, order: shuffled}
  - name: edge-span-over
    purpose: One more shield lies just beyond the best block.
    generator: planted
    args: {edge: span-over, n: max, l: 3..4, free: min..99999, kept: 90000..110000, order: shuffled}
  - name: wall-stacked
    purpose: A full wall with the right span, but duplicates.
    generator: near-wall
    args: {flaw: stacked, n: max, moves: 2..60, l: 1, free: min..9, order: shuffled}
  - name: edge-no-anchor
    purpose: Every best block begins and ends with a moved shield.
    generator: planted
    args: {edge: no-anchor, n: max, l: 30..49, free: min..max, kept: 9000..20000, order: reversed}

  # Full size, against heuristics.
  - name: hopeless-cramped
    purpose: All shields are inside, and the answer is n.
    generator: hopeless
    args: {obstacle: cramped, n: 199000..max, l: 30..49, free: 0..9, order: shuffled}
  - name: needle
    purpose: The best remainder wins by one over thousands; defeats sampling.
    generator: planted
    args: {edge: none, n: max, l: 4990..4999, free: max, kept: 42..45, order: shuffled}
  - name: comb
    purpose: Exactly one of 600000 starts is best; defeats strides and capped scans.
    generator: comb
    args: {stride: 4, teeth: 49000..max, l: 1, order: shuffled}
  - name: haystack
    purpose: One remainder; the best block is thin, far out, and far from the long runs.
    generator: haystack
    args: {n: max, kept: 9000..12000, l: 1, stretches: max, order: shuffled}
  - name: decoys-split
    purpose: The winner has the fewest shields of 4000 remainders.
    generator: decoys
    args: {flaw: split, n: max, kept: 22..25, l: 4700..4900, free: max, place: middle, order: shuffled}
  - name: decoys-split-large
    purpose: Dozens of decoys with long runs, and the winner comes last.
    generator: decoys
    args: {flaw: split, n: max, kept: 2000..3000, l: 50..60, free: min..9999999, place: last, order: shuffled}
  - name: decoys-mixed
    purpose: Decoys of equal size and unequal worth; defeats early exits.
    generator: decoys
    args: {flaw: mixed, n: 50000..60000, kept: 90..110, l: 400..450, free: min..999999, place: last, order: shuffled}
  - name: decoys-stacked
    purpose: Decoys that look large until duplicates are dropped.
    generator: decoys
    args: {flaw: stacked, n: max, kept: 250..300, l: 400..450, free: min..9999, place: first, order: shuffled}
  - name: decoys-outside
    purpose: Decoys that look large until negative positions are dropped.
    generator: decoys
    args: {flaw: outside, n: max, kept: 250..300, l: 400..450, free: min..9999, place: middle, order: shuffled}
  - name: decoys-cramped
    purpose: Decoys that look large until their room is checked.
    generator: decoys
    args: {flaw: cramped, n: max, kept: 250..300, l: 450..490, free: 20..40, order: shuffled}
  - name: "hardened-d15559"
    purpose: "Kills tight_case_duplicates.cpp (WA)."
    generator: "uniform"
    args: {n: 9, l: 1, free: 0, spread: rising, order: organ-pipe}
  - name: single-just-left
    purpose: There is room, but the only shield starts at -1, which division rounds to slot 0.
    input: "1 3 9\n-1\n"
  - name: single-just-right
    purpose: There is room, but the only shield ends at b + 1.
    input: "1 3 9\n7\n"
  - name: carry-binary
    purpose: A slot of 5 to 28 bits carries into the next remainder.
    generator: carries
    args: {base: 2, l: 2..3, n: max, order: shuffled}
  - name: carry-decimal
    purpose: A slot of 1 to 8 digits does.
    generator: carries
    args: {base: 10, l: 2..9, n: max, order: shuffled}
  - name: reciprocal-length
    purpose: A start times 1 / l falls short of its slot, in double and in long double.
    generator: reciprocals
    args: {n: 500..999, up-to: 100000..max, moves: 1..9, order: shuffled}
  - name: wrap-slots-plus-two-n
    purpose: A key with the stride b / l + 2n passes 2^31 inside the wall.
    generator: wraps
    args: {stride: slots-plus-two-n, n: max, order: shuffled}
  - name: wrap-two-slots-plus-n
    purpose: A key with the stride 2 (b / l) + n passes 2^31 inside the wall.
    generator: wraps
    args: {stride: two-slots-plus-n, n: 100000, order: shuffled}
  - name: wrap-two-slots-plus-two-n
    purpose: A key with the stride 2 (b / l + n) passes 2^31 inside the wall.
    generator: wraps
    args: {stride: two-slots-plus-two-n, n: 100000, order: shuffled}
  - name: wrap-three-slots
    purpose: A key with the stride 3 (b / l) passes 2^31 inside the wall.
    generator: wraps
    args: {stride: three-slots, n: 100000, order: shuffled}
  - name: wrap-four-slots
    purpose: A key with the stride 4 (b / l) passes 2^31 inside the wall.
    generator: wraps
    args: {stride: four-slots, n: 100000, order: shuffled}
