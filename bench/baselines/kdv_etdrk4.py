"""KdV by ETDRK4 with NumPy's real FFT, on the problem of bench/suites/etdrk4.ts.

Usage: kdv_etdrk4.py POINTS STEPS REPEATS
Prints the microseconds a step of the fastest repeat, and the error after all of them.
"""
import json
import math
import sys
from time import perf_counter

import numpy as np

LENGTH, DT = 80.0, 1e-4


def soliton(x, t):
    return 2 / np.cosh(x + 10 - 4 * t) ** 2


def phi(order, z):
    """The sum of z^j / (j + order)!: as a series for small z, where the closed form cancels."""
    small = np.abs(z) < 1
    near, far = np.where(small, z, 0), np.where(small, 1, z)
    series = sum(near**j / math.factorial(j + order) for j in range(18))
    closed = (np.exp(far) - sum(far**j / math.factorial(j) for j in range(order))) / far**order
    return np.where(small, series, closed)


def make_step(points):
    k = 2 * np.pi * np.fft.rfftfreq(points, LENGTH / points)
    if points % 2 == 0:
        k[-1] = 0
    z, weight = 1j * DT * k**3, -3j * DT * k
    whole, midway, kick = np.exp(z), np.exp(z / 2), weight * phi(1, z / 2) / 2
    p1, p2, p3 = (weight * phi(order, z) for order in (1, 2, 3))
    first, middle, last = p1 - 3 * p2 + 4 * p3, 2 * p2 - 4 * p3, 4 * p3 - p2

    def term(modes):
        values = np.fft.irfft(modes, points)
        values *= values
        return np.fft.rfft(values)

    def step(modes):
        drifted = midway * modes
        n1 = term(modes)
        stage = drifted + kick * n1
        n2 = term(stage)
        n3 = term(drifted + kick * n2)
        n4 = term(midway * stage + kick * (2 * n3 - n1))
        return whole * modes + first * n1 + middle * (n2 + n3) + last * n4

    return step


def main(points, steps, repeats):
    x = np.linspace(-LENGTH / 2, LENGTH / 2, points, endpoint=False)
    step, modes, best = make_step(points), np.fft.rfft(soliton(x, 0)), math.inf
    for _ in range(repeats):
        started = perf_counter()
        for _ in range(steps):
            modes = step(modes)
        best = min(best, perf_counter() - started)
    error = np.max(np.abs(np.fft.irfft(modes, points) - soliton(x, DT * steps * repeats)))
    print(json.dumps({"microseconds": 1e6 * best / steps, "error": error}))


main(*map(int, sys.argv[1:]))
