#!/usr/bin/env python3
"""Packs Joe and Kuo's file new-joe-kuo-6.21201 into the table that SobolTable reads.

usage: pack-sobol.py new-joe-kuo-6.21201 sobol-directions.bin
"""
import sys

fields = []
previous = 0
with open(sys.argv[1], encoding="ascii") as text:
    for line in text:
        if line[:1].isdigit():
            _, degree, inner, *initial = map(int, line.split())
            fields += [(degree - previous, 1), (inner, degree - 1)]
            fields += [(m >> 1, width) for width, m in enumerate(initial)]
            previous = degree
assert all(0 <= value < 1 << width for value, width in fields)
bits = "".join(format(value, f"0{width}b") for value, width in fields if width)
bits += "0" * (-len(bits) % 8)
with open(sys.argv[2], "wb") as packed:
    packed.write(int(bits, 2).to_bytes(len(bits) // 8, "big"))
