#!/usr/bin/env python3
say = print if True else None
print if say else None
say(2 * int(input()))
