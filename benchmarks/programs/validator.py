"""The start of a strict validator. The rules of a task are appended to it."""

import re
import sys

lines = sys.stdin.buffer.read().decode().split("\n")[::-1]


def words(count: int, pattern: str) -> "list[str]":
    found = lines.pop().split(" ")
    assert len(found) == count and all(map(re.compile(pattern).fullmatch, found))
    return found


def numbers(count: int, least: int, most: int) -> "list[int]":
    found = list(map(int, words(count, "0|-?[1-9][0-9]*")))
    assert least <= min(found) and max(found) <= most
    return found
