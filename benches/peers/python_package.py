"""Times the Python package beside NumPy, SciPy and mpmath, on one thread.

Prints `name ratio` for each comparison, and the times to standard error.
"""

import sys
import time
import timeit
from typing import Any

import numpy as np
from mpmath import iv
from scipy.interpolate import CubicSpline

import rootbound as rb

ROUNDS = 15


def compare(name: str, ours: str, peer: str, items: int, /, **names: Any) -> None:
    """Each statement handles so many items. The rounds alternate, so that both meet the same machine."""
    timers = [
        timeit.Timer(code, timer=time.process_time, globals={**globals(), **names}) for code in (ours, peer)
    ]
    rounds = [[timer.timeit(1) / items for timer in timers] for _ in range(ROUNDS)]
    our_seconds, peer_seconds = map(min, zip(*rounds, strict=True))
    print(
        f"# python/{name}: ours {our_seconds * 1e9:.0f} ns, peer {peer_seconds * 1e9:.0f} ns", file=sys.stderr
    )
    print(f"python/{name} {our_seconds / peer_seconds:.3g}")


def eigenvalues(rows: Any) -> Any:
    """What `numpy.roots` does, for all rows at once."""
    degree = rows.shape[1] - 1
    companions = np.zeros((len(rows), degree, degree))
    companions[:, 1:, :-1] = np.eye(degree - 1)
    companions[:, 0] = -rows[:, 1:] / rows[:, :1]
    return np.linalg.eigvals(companions)


def main() -> None:
    random = np.random.default_rng(1)
    cubics = random.uniform(-1, 1, (100_000, 4))
    theirs = eigenvalues(cubics)
    real = np.sort(np.where(theirs.imag == 0, theirs.real, np.nan))
    np.testing.assert_allclose(rb.roots_many(cubics, order="descending").nearest, real, rtol=1e-6)

    one = 'for row in rows: rb.roots(row, order="descending")', "for row in rows: np.roots(row)"
    compare("cubic", *one, 2000, rows=list(cubics[:2000]))
    compare("cubic-list", *one, 2000, rows=cubics[:2000].tolist())
    compare("batch", 'rb.roots_many(rows, order="descending")', "eigenvalues(rows)", len(cubics), rows=cubics)

    ends = np.sort(random.uniform(-5, 5, (5000, 2, 2))).tolist()
    pairs = {
        "ours": [[*(rb.Interval(*side) for side in pair)] for pair in ends],
        "peers": [[*map(iv.mpf, pair)] for pair in ends],
    }
    compare("interval-product", "for a, b in ours: a * b", "for a, b in peers: a * b", len(ends), **pairs)
    compare("interval-exp", "for a, _ in ours: a.exp()", "for a, _ in peers: iv.exp(a)", len(ends), **pairs)

    spline = CubicSpline(np.arange(20_000), random.normal(size=20_000))
    np.testing.assert_allclose(
        np.asarray(rb.roots(spline)), np.sort(spline.roots(extrapolate=False)), rtol=1e-6
    )
    compare("spline", "rb.roots(spline)", "spline.roots(extrapolate=False)", len(spline.x), spline=spline)


if __name__ == "__main__":
    main()
