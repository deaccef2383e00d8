"""Strang splitting for the 2D cubic Schrödinger equation in NumPy. Usage: split_step.py N STEPS

As in the lab, neighbouring half rotations are merged. Prints the least time of a step, and the final height.
"""
import json
import sys
import time

import numpy as np

n, steps = int(sys.argv[1]), int(sys.argv[2])
length, dt, repeats = 16.0, 0.001, 10
x = -length / 2 + length * np.arange(n) / n
k = 2 * np.pi * np.fft.fftfreq(n, length / n)
multiplier = np.exp(-1j * dt * (k[:, None] ** 2 + k**2))
u = 2.5 * np.exp(-x[:, None] ** 2 - x**2) + 0j

best, span = np.inf, dt / 2
for _ in range(repeats):
    started = time.process_time()
    for _ in range(steps):
        u *= np.exp(1j * span * (u.real**2 + u.imag**2))
        spectrum = np.fft.fft2(u)
        spectrum *= multiplier
        u = np.fft.ifft2(spectrum)
        span = dt
    best = min(best, time.process_time() - started)
print(json.dumps({"microseconds": 1e6 * best / steps, "height": np.abs(u).max()}))
