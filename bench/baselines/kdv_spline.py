"""KdV by cubic B-spline collocation with free ends, on the problem of bench/suites/splines.ts.

Usage: kdv_spline.py INTERVALS STEPS REPEATS
Prints the microseconds a step of the fastest repeat, and the error after all of them.
The rows that never change are built once, and the rest by whole-array operations.
"""
import json
import sys
from time import perf_counter

import numpy as np
from scipy.linalg import solve_banded

LENGTH, DT, EPS, HALF_WIDTH = 80.0, 1e-3, 6.0, 4
n, steps, repeats = map(int, sys.argv[1:4])
h, size = LENGTH / n, 2 * (n + 3)
x = np.linspace(-LENGTH / 2, LENGTH / 2, n + 1)
VALUE, SLOPE, CURVATURE = np.array([1, 4, 1]) / 6, np.array([-1, 0, 1]) / (2 * h), np.array([1, -2, 1]) / h**2


def soliton(t):
    return 2 / np.cosh(x + 10 - 4 * t) ** 2


def apply(weights, coefficients):
    return np.correlate(coefficients, weights)


def interpolate(values):
    """The spline through the values, with flat ends."""
    band = np.repeat(VALUE[:, None], n + 1, axis=1)
    band[0, 1] = band[2, -2] = 1 / 3
    inner = solve_banded((1, 1), band, values)
    return np.concatenate([inner[1:2], inner, inner[-2:-1]])


def diagonal(band, equation, spline, k):
    """The entries of an equation at every node, on the k-th coefficient there of a spline."""
    column = 2 * k + spline
    return band[HALF_WIDTH + 2 + equation - column, column : column + 2 * n + 1 : 2]


fixed = np.zeros((2 * HALF_WIDTH + 1, size))
for k in range(3):
    diagonal(fixed, 0, 1, k)[:] = CURVATURE[k]
    diagonal(fixed, 1, 0, k)[:] = -SLOPE[k]
    diagonal(fixed, 1, 1, k)[:] = VALUE[k]
    for spline in range(2):
        fixed[HALF_WIDTH - 2 * k, 2 * k + spline] = CURVATURE[k]
        fixed[2 * HALF_WIDTH - 2 * k, size - 6 + 2 * k + spline] = CURVATURE[k]
right = np.zeros(size)


def step(d, v):
    u, slope = apply(VALUE, d), apply(SLOPE, d)
    speed, weight = EPS * u, 2 / DT + EPS * slope
    for k in range(3):
        diagonal(fixed, 0, 0, k)[:] = weight * VALUE[k] + speed * SLOPE[k]
    right[2:-2:2] = weight * u - speed * slope - apply(CURVATURE, v)
    right[3:-2:2] = slope - apply(VALUE, v)
    both = solve_banded((HALF_WIDTH, HALF_WIDTH), fixed, right, check_finite=False)
    return both[0::2], both[1::2]


d, v = interpolate(soliton(0)), interpolate(-2 * soliton(0) * np.tanh(x + 10))
best = np.inf
for _ in range(repeats):
    started = perf_counter()
    for _ in range(steps):
        d, v = step(d, v)
    best = min(best, perf_counter() - started)
error = np.abs(apply(VALUE, d) - soliton(steps * repeats * DT)).max()
print(json.dumps({"microseconds": 1e6 * best / steps, "error": error}))
