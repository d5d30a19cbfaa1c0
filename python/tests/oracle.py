"""The true roots of rational polynomials, from FLINT."""

import math
from collections.abc import Iterable
from fractions import Fraction
from typing import Any

from flint import ctx, fmpq, fmpq_poly
from hypothesis import strategies as st

import rootbound as rb

# lo, hi, the nearest float and the multiplicity.
Facts = tuple[float, float, float, int | None]

floats = st.one_of(st.integers(-4, 4).map(float), st.floats(0.001, 1000), st.floats(-1000, -0.001))
fractions = st.fractions(-20, 20, max_denominator=12)


def around(value: Fraction) -> tuple[float, float]:
    near = float(value)
    lo = near if near <= value else math.nextafter(near, -math.inf)
    return lo, lo if lo == value else math.nextafter(lo, math.inf)


def polynomial(ascending: Iterable[Any]) -> Any:
    return fmpq_poly([fmpq(*value.as_integer_ratio()) for value in ascending])


def fraction(ball: Any) -> Fraction:
    mantissa, exponent = ball.man_exp()
    return int(mantissa) * Fraction(2) ** int(exponent)


def exact_roots(p: Any) -> list[tuple[Fraction, int]]:
    """A rational root exactly, and any other to 1,000 bits, which no float can tell from it."""
    found = []
    for factor, multiplicity in p.numer().factor()[1]:
        if factor.degree() == 1:
            found.append((Fraction(-int(factor[0]), int(factor[1])), multiplicity))
        else:
            with ctx.workprec(1000):
                real = [root.real for root, _ in factor.complex_roots() if root.imag.is_zero()]
                found += [(fraction(root.mid()), multiplicity) for root in real]
    return sorted(found)


def truth(p: Any, lo: Any = -math.inf, hi: Any = math.inf) -> list[Facts]:
    return [(*around(x), float(x), multiplicity) for x, multiplicity in exact_roots(p) if lo <= x <= hi]


def facts(roots: Iterable[rb.Root]) -> list[Facts]:
    return [(root.lo, root.hi, float(root), root.multiplicity) for root in roots]


def nearest(roots: Iterable[rb.Root]) -> list[float]:
    return [float(root) for root in roots]
