"""Blue Puppy and UFOs, with few enough passes over the UFOs for plain CPython.

The UFOs that stay form a chain with at most n - b // l drops, a drop being a step on which x mod l
grows or x repeats. The longest length is concave in the drops, so it is the minimum over all
penalties of (best penalised score + penalty * allowed drops). Each pass also finds a best chain,
which is a tangent of that convex function, and the next pass goes where two tangents meet.
The cost is O(n log^2 n), in about ten passes at full size.
"""

import sys
from bisect import bisect_left
from typing import NamedTuple


class Chain(NamedTuple):
    """A choice of UFOs that stay, reduced to its two totals."""

    staying: int
    drops: int


def rank(positions: list[int], length: int) -> list[int]:
    """Ranks sorted positions so that a step is free of a drop just when the rank rises."""
    keys = [-(position % length) for position in positions]
    ranks = [0] * len(positions)
    current = 0
    previous = None
    for index in sorted(range(len(positions)), key=keys.__getitem__):
        if positions[index] != previous:
            previous = positions[index]
            current += 1
        ranks[index] = current
    return ranks


def best_chain(ranks: list[int], penalty: int) -> Chain:
    """Returns a chain that maximises staying - penalty * drops, for a positive penalty."""
    # From `front` on, tails[i] is the lowest rank that ends a chain scoring at least
    # i + 1 - penalty, and drops[i] belongs to that chain.
    tails = [ranks[0]] * penalty
    drops = [0] * penalty
    front = 0
    for current in ranks[1:-1]:
        if current > tails[-1]:
            tails.append(current)
            drops.append(drops[-1])
            front += 1
        else:
            slot = bisect_left(tails, current, front)
            tails[slot] = current
            drops[slot] = drops[slot - 1] if slot > front else drops[-1] + 1
    slot = bisect_left(tails, ranks[-1], front)
    total = drops[slot - 1] if slot > front else drops[-1] + 1
    return Chain(slot - penalty + penalty * total, total)


def most_staying(ranks: list[int], allowed: int) -> int:
    """Returns the most UFOs on a chain with at most the allowed drops."""
    count = len(ranks) - 2
    over = Chain(count, sum(left >= right for left, right in zip(ranks, ranks[1:])))
    within = Chain(0, int(ranks[0] >= ranks[-1]))
    if over.drops <= allowed:
        return count
    upper_bound = count
    # Any penalty that could lower the bound lies strictly between low and high.
    low = 0
    high = count // max(allowed, 1) + 1
    passes = 0
    while high - low > 1:
        gain = over.staying - within.staying
        cost = over.drops - within.drops
        # By concavity the answer is on or above the chord between the two chains.
        if within.staying * cost + gain * (allowed - within.drops) > (upper_bound - 1) * cost:
            break
        # Should the tangents close in slowly, bisection takes over.
        guess = round(gain / cost) if passes < count.bit_length() else (low + high) // 2
        penalty = max(low + 1, min(guess, high - 1))
        chain = best_chain(ranks, penalty)
        passes += 1
        upper_bound = min(upper_bound, chain.staying + penalty * (allowed - chain.drops))
        if chain.drops > allowed:
            low, over = penalty, chain
        else:
            high, within = penalty, chain
    return upper_bound


def main() -> None:
    count, length, beach, *starts = map(int, sys.stdin.buffer.read().split())
    clamped = sorted(max(-length, min(x, beach)) for x in starts)
    ranks = rank([-length, *clamped, beach], length)
    print(count - most_staying(ranks, count - beach // length))


if __name__ == "__main__":
    main()
