"""Sorts the shields by (residue, position) and grows the answer one shield at a time.

Shields can stay together when they are distinct, agree modulo the length and fit in one block.
Such a set is contiguous in sorted order, so each shield needs one comparison: does it end a set
one larger than the best so far? O(n log n), with no hashing.
"""

import sys


def most_staying(shields: list[int], length: int, b: int) -> int:
    """Returns how many turtles can keep their place."""
    block = len(shields) * length
    # Keys of different residues are more than b apart, so no block spans two of them.
    keys = sorted(
        x % length * 2 * b + x for x in shields if 0 <= x <= b - length and x % length + block <= b
    )
    distinct: list[int] = []
    best = 0
    for key in keys:
        if not distinct or key != distinct[-1]:
            distinct.append(key)
            if key - distinct[-1 - best] < block:
                best += 1
    return best


def main() -> None:
    """Reads one test and prints the fewest moves."""
    n, length, b, *shields = map(int, sys.stdin.buffer.read().split())
    print(n - most_staying(shields, length, b))


if __name__ == "__main__":
    main()
