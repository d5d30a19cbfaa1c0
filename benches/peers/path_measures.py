#!/usr/bin/env python3
"""Holds `rootbound path info` to a quadrature in floats, on every operand of a file of path cases.

Usage: benches/peers/path_measures.py BINARY CHECK_PATHS.py CASES.jsonl

The paths are read by the `parse` of the script given, which shares nothing with the library.
"""

import itertools
import json
import math
import runpy
import subprocess
import sys
from collections.abc import Iterator

# Homogeneous control points: weight times point, and weight.
Segment = list[tuple[complex, float]]

PANELS = 64
# Gauss-Legendre with three nodes, on [0, 1].
NODES = [(0.5 - math.sqrt(0.15), 5 / 18), (0.5, 8 / 18), (0.5 + math.sqrt(0.15), 5 / 18)]


def point_and_velocity(segment: Segment, t: float) -> tuple[complex, complex]:
    degree = len(segment) - 1
    while len(segment) > 2:
        segment = [(p + t * (q - p), v + t * (w - v)) for (p, v), (q, w) in itertools.pairwise(segment)]
    (p, v), (q, w) = segment
    weight = v + t * (w - v)
    point = (p + t * (q - p)) / weight
    return point, degree * ((q - p) - point * (w - v)) / weight


def area(segment: Segment) -> float:
    total = 0.0
    for panel in range(PANELS):
        for node, weight in NODES:
            point, velocity = point_and_velocity(segment, (panel + node) / PANELS)
            total += weight * (point.conjugate() * velocity).imag
    return total / (2 * PANELS)


def outermost(segment: Segment, direction: complex) -> Iterator[float]:
    """How far the ends and the turning points reach in a direction."""

    def rises(t: float) -> bool:
        return (point_and_velocity(segment, t)[1] / direction).real > 0

    for panel in range(PANELS + 1):
        lo, hi = panel / PANELS, min(panel + 1, PANELS) / PANELS
        if rises(lo) and not rises(hi):
            for _ in range(30):
                lo, hi = ((lo + hi) / 2, hi) if rises((lo + hi) / 2) else (lo, (lo + hi) / 2)
        yield (point_and_velocity(segment, lo)[0] / direction).real


def main(binary: str, script: str, cases: str) -> int:
    parse = runpy.run_path(script)["parse"]
    with open(cases) as lines:
        operands = {case[key] for case in map(json.loads, lines) for key in "ab" if key in case}
    failed = 0
    for data in sorted(operands):
        done = subprocess.run([binary, "path", "info", "--json", data], capture_output=True, check=True)
        info, segments = json.loads(done.stdout), parse(data)
        reach = [max(far for s in segments for far in outermost(s, way)) for way in (-1, 1, -1j, 1j)]
        (left, right), (low, high) = info["bounding_box"]
        size = max(map(abs, reach))
        gaps = [abs(ours - theirs) / size for ours, theirs in zip((-left, right, -low, high), reach)]
        gaps += [abs(bound - sum(map(area, segments))) / size**2 for bound in info["area"]]
        # Near a half turn, the centre of an arc loses half its digits in floats.
        if max(gaps) > (1e-7 if "a" in data.lower() else 1e-11):
            failed += 1
            print(f"{data[:80]}: off by {max(gaps):.1e}")
    print(f"{len(operands) - failed} passed, {failed} failed")
    return int(failed > 0)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
