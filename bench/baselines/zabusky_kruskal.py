"""KdV by the Zabusky-Kruskal scheme in vectorised NumPy, on the problem of bench/suites/differences.ts.

Usage: zabusky_kruskal.py POINTS SPACING DT STEPS REPEATS
Prints the microseconds a step of the fastest repeat, and the largest value after all of them.
The slices are made once and every operation writes in place, so a step allocates no array.
"""
import json
import math
import sys
from time import perf_counter

import numpy as np


class Level:
    """Periodic values with two ghost nodes at each end, and their five shifted views."""

    def __init__(self, values):
        self.padded = np.pad(values, 2, mode="wrap")
        self.views = [self.padded[k : k + len(values)] for k in range(5)]


def main(points, h, dt, steps, repeats):
    x = h * (np.arange(points) - points / 2)
    start = 0.5 / np.cosh(x / 2) ** 2
    speed, slope = np.empty(points), np.empty(points)

    def advance(out, now, lapse):
        far_left, left, centre, right, far_right = now.views
        target, padded = out.views[2], out.padded
        np.add(left, centre, speed)
        np.add(speed, right, speed)
        np.multiply(speed, -lapse / h, speed)
        np.add(speed, lapse / h**3, speed)
        np.subtract(right, left, slope)
        np.multiply(speed, slope, speed)
        np.add(target, speed, target)
        np.subtract(far_right, far_left, slope)
        np.multiply(slope, -lapse / (2 * h**3), slope)
        np.add(target, slope, target)
        padded[:2] = padded[-4:-2]
        padded[-2:] = padded[2:4]

    before, now, best = Level(start), Level(start), math.inf
    advance(now, before, dt)
    for _ in range(repeats):
        started = perf_counter()
        for _ in range(steps):
            advance(before, now, 2 * dt)
            before, now = now, before
        best = min(best, perf_counter() - started)
    print(json.dumps({"microseconds": 1e6 * best / steps, "height": before.padded.max()}))


main(*(kind(text) for kind, text in zip((int, float, float, int, int), sys.argv[1:])))
