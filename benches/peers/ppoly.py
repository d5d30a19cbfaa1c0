"""Times SciPy's roots of the cubic spline through the `x y` lines of standard input.

Prints the number of roots, and the best time in seconds.
"""

import sys
import timeit

import numpy as np
from scipy.interpolate import CubicSpline

x, y = np.loadtxt(sys.stdin, unpack=True)
spline = CubicSpline(x, y)
seconds = min(
    timeit.repeat(lambda: spline.roots(extrapolate=False), number=1, repeat=5)
)
print(len(spline.roots(extrapolate=False)), seconds)
