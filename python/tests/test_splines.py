"""SciPy's splines."""

import math
from fractions import Fraction
from itertools import pairwise
from typing import Any

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from oracle import around, exact_roots, facts, floats, nearest, polynomial
from scipy.interpolate import BPoly, BSpline, CubicSpline, PPoly, UnivariateSpline, make_interp_spline

import rootbound as rb

pieces = st.lists(st.lists(floats, min_size=4, max_size=4).filter(any), min_size=1, max_size=5)
knots = st.lists(floats, min_size=6, max_size=6, unique=True).map(sorted)


def true_roots(x: list[float], polynomials: list[Any], lo: Any, hi: Any) -> list[Any]:
    """The end pieces go on without end. On a knot the lower multiplicity counts."""
    outward = math.inf if x[0] < x[-1] else -math.inf
    found: dict[Fraction, int] = {}
    for ends, p in zip(pairwise([-outward, *x[1:-1], outward]), polynomials, strict=True):
        for root, multiplicity in exact_roots(p):
            if max(min(ends), lo) <= root <= min(max(ends), hi):
                found[root] = min(multiplicity, found.get(root, multiplicity))
    return [(*around(root), float(root), found[root]) for root in sorted(found)]


@given(pieces, knots, st.booleans(), st.booleans(), st.lists(floats, min_size=2, max_size=2).map(sorted))
def test_pieces(
    c: list[list[float]], x: list[float], is_bernstein: bool, descends: bool, domain: Any
) -> None:
    x = sorted(x[: len(c) + 1], reverse=descends)
    polynomials = []
    for values, (a, b) in zip(c, pairwise(map(Fraction, x)), strict=True):
        t = polynomial([-a / (b - a), 1 / (b - a)])
        terms = (polynomial([v]) * math.comb(3, k) * t**k * (1 - t) ** (3 - k) for k, v in enumerate(values))
        polynomials.append(sum(terms) if is_bernstein else polynomial(values[::-1])(polynomial([-a, 1])))
    spline = (BPoly if is_bernstein else PPoly)(np.transpose(c), x)
    on_base = true_roots(x, polynomials, min(x), max(x))
    assert facts(rb.roots(spline)) == on_base
    assert facts(rb.roots(spline, domain=domain)) == true_roots(x, polynomials, *domain)
    assert facts(rb.roots(spline, domain=(None, None))) == true_roots(x, polynomials, -math.inf, math.inf)
    spline.extrapolate = False
    assert facts(rb.roots(spline, domain=(None, None))) == on_base


def test_a_long_spline_has_the_nearest_floats() -> None:
    x = np.arange(1000.0, 1100.0)
    spline = CubicSpline(x, np.random.default_rng(1).normal(size=len(x)))
    polynomials = [polynomial(c[::-1])(polynomial([-a, 1])) for c, a in zip(spline.c.T, x, strict=False)]
    assert facts(rb.roots(spline)) == true_roots(x.tolist(), polynomials, x[0], x[-1])


def test_b_splines() -> None:
    # x² − 2 by its blossom, on knots that are not clamped, with a surplus coefficient.
    t = np.arange(-4.0, 4.0)
    spline = BSpline(t, [*(t[1:-2] * t[2:-1] - 2), 7], 2)
    assert facts(rb.roots(spline)) == facts(rb.roots("x^2 - 2")[:1])
    assert rb.roots(spline, domain=(None, None)) == rb.roots("x^2 - 2")
    assert rb.minimize(spline) == rb.Optimum(rb.Interval(-2), ({"x": rb.Interval(0)},))


def test_a_fitpack_spline() -> None:
    x = np.linspace(0.5, 10, 40)
    for degree in (1, 3, 5):
        spline = UnivariateSpline(x, np.sin(x), k=degree, s=0)
        assert nearest(rb.roots(spline)) == pytest.approx([math.pi, 2 * math.pi, 3 * math.pi], abs=0.01)


def test_a_run_of_zeros_is_one_root() -> None:
    spline = make_interp_spline([0, 1, 2, 3, 4, 5], [1, 0, 0, 0, 1, -1], k=1)
    assert facts(rb.roots(spline)) == [(1, 3, 2, None), (4.5, 4.5, 4.5, 1)]
    assert facts(rb.roots(spline, domain=(1.5, 2.5))) == [(1.5, 2.5, 2, None)]


def test_pieces_of_no_width_take_no_part() -> None:
    assert nearest(rb.roots(BPoly([[0, -1, 0], [0, 1, 0]], [0, 0, 1, 1]))) == [0.5]
    assert nearest(rb.roots(PPoly.from_spline(make_interp_spline([0, 1], [-1, 1], k=1)))) == [0.5]


def test_extremes_of_a_descending_spline() -> None:
    assert rb.maximize(PPoly([[1.0], [0.0]], [3, 1])).places == ({"x": rb.Interval(3)},)


@pytest.mark.parametrize(
    ("spline", "error", "message"),
    [
        (CubicSpline([0, 1, 2], [1, -1, 1], bc_type="periodic"), ValueError, "that is periodic"),
        (UnivariateSpline([0, 1, 2, 3], [1, -1, 1, 2], ext=1), ValueError, "zero outside it"),
        (CubicSpline([0, 1], [[1, 2], [3, 4]]), ValueError, r"shape \(2,\)"),
        (PPoly([[1j]], [0, 1]), TypeError, "complex"),
        (PPoly([[np.nan]], [0, 1]), ValueError, "NaN"),
    ],
)
def test_refusals(spline: Any, error: type[Exception], message: str) -> None:
    with pytest.raises(error, match=message):
        rb.roots(spline, domain=(-5, 5))


def test_a_rounding_at_a_knot_loses_no_change_of_sign() -> None:
    random, steps = np.random.default_rng(1), 0
    for _ in range(200):
        x = np.cumsum(random.uniform(0.5, 1, 5))
        y = x - x[2] + random.uniform(-0.1, 0.1, 5)
        y[2] = random.uniform(-1e-17, 1e-17)
        found = rb.roots(CubicSpline(x, y))
        assert found
        assert all(abs(float(root) - x[2]) < 1e-14 for root in found)
        steps += [root.proof for root in found] == ["possible"]
    assert steps > 20


def test_a_true_jump_over_zero_is_no_root() -> None:
    assert not rb.roots(PPoly([[-1.0, 1e-20]], [0.0, 1, 2]))
