"""SciPy's splines."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from ._foreign import is_a
from ._native import Function, Root, range_ends, restore_root
from ._numbers import Range

# A jump this small beside a piece's terms is taken for rounding. It only adds a "possible" entry.
_ROUNDING = 2.0**-46


@dataclass(frozen=True)
class Spline:
    function: Function
    first: float
    last: float
    # As SciPy's `extrapolate`: True, False, or the name of a rule other than the end pieces.
    extrapolate: bool | str
    # `function`, `first` and `last` are in -x.
    is_mirrored: bool = False
    # The knots at which a rounding steps over zero.
    steps: tuple[float, ...] = ()

    def roots(self, domain: Range) -> list[Root]:
        lo, hi = (self.first, self.last) if domain is None else self.ends(domain)
        if not isinstance(self.extrapolate, str) and not self.extrapolate:
            lo, hi = max(lo, self.first), min(hi, self.last)
        elif isinstance(self.extrapolate, str) and (lo < self.first or hi > self.last):
            raise ValueError(
                f"the domain must lie in the base interval of a spline that is {self.extrapolate}"
            )
        found = self.function.roots((lo, hi)) if lo <= hi else []
        if steps := [restore_root(x, x, x, None, "possible") for x in self.steps if lo <= x <= hi]:
            found = sorted(found + steps, key=lambda root: (root.lo, root.hi))
        if self.is_mirrored:
            return [restore_root(-r.hi, -r.lo, -float(r), r.multiplicity, r.proof) for r in reversed(found)]
        return found

    def ends(self, domain: Range) -> tuple[Any, Any]:
        lo, hi = range_ends(domain)
        return (-hi, -lo) if self.is_mirrored else (lo, hi)


def read(source: Any) -> Spline | None:
    def is_scipy(name: str) -> bool:
        return is_a(source, "scipy.interpolate", name)

    if is_scipy("PPoly") or is_scipy("BPoly"):
        return _from_pieces(source, is_scipy("BPoly"))
    if is_scipy("BSpline"):
        return _from_basis(source.t, source.c, source.k, source.extrapolate)
    if is_scipy("UnivariateSpline"):
        knots, coefficients = list(source.get_knots()), source.get_coeffs()
        degree = len(coefficients) - len(knots) + 1
        extrapolate: bool | str = (True, "zero outside it", False, "constant outside it")[source.ext]
        return _from_basis(
            knots[:1] * degree + knots + knots[-1:] * degree, coefficients, degree, extrapolate
        )
    return None


def _floats(values: Any, axes: int) -> Any:
    import numpy as np

    array = np.asarray(values)
    if array.ndim != axes:
        raise ValueError(f"the spline's values have shape {array.shape[axes:]}; take one component at a time")
    if array.dtype.kind != "f" or array.itemsize > 8:
        raise TypeError(f"a spline's data must be floats of at most 64 bits, not {array.dtype}")
    return np.array(array, dtype=np.float64)


def _from_pieces(source: Any, is_bernstein: bool) -> Spline:
    knots, pieces = _floats(source.x, 1), _floats(source.c, 2).T
    if is_bernstein:
        # SciPy allows pieces of no width, which the library leaves out only in the other form.
        has_width = knots[1:] != knots[:-1]
        knots, pieces = knots[[True, *has_width]], pieces[has_width]
    else:
        pieces = pieces[:, ::-1]
    is_mirrored = bool(knots[0] > knots[-1])
    if is_mirrored:
        knots = -knots
        if not is_bernstein:
            pieces[:, 1::2] *= -1
    form = "bernstein" if is_bernstein else "powers"
    function = Function.from_spline(form, pieces.shape[1] - 1, knots, pieces.ravel())
    steps = () if is_bernstein else _steps_over_zero(knots, pieces)
    return Spline(function, float(knots[0]), float(knots[-1]), source.extrapolate, is_mirrored, steps)


def _steps_over_zero(knots: Any, pieces: Any) -> tuple[float, ...]:
    """Where pieces that were meant to meet miss each other on both sides of zero.

    The stored spline has no root there, but the data that it was made from change sign.
    """
    import numpy as np

    with np.errstate(all="ignore"):
        widths = np.diff(knots)
        noise = _ROUNDING * np.polynomial.polynomial.polyval(widths, abs(pieces.T), tensor=False)
    steps = []
    for index in np.flatnonzero(
        (abs(pieces[1:, 0]) <= noise[:-1]) & (pieces[1:, 0] != 0) & (widths[:-1] > 0)
    ):
        width = Fraction(knots[index + 1]) - Fraction(knots[index])
        terms: list[Fraction] = [Fraction(c) * width**power for power, c in enumerate(pieces[index])]
        before = sum(terms, Fraction())
        if before * Fraction(pieces[index + 1, 0]) < 0 and abs(before) <= float(noise[index]):
            steps.append(float(knots[index + 1]))
    return tuple(steps)


def _from_basis(knots: Any, coefficients: Any, degree: int, extrapolate: bool | str) -> Spline:
    knots = _floats(knots, 1)
    # SciPy allows, and ignores, more coefficients than the knots have room for.
    count = len(knots) - degree - 1
    function = Function.from_spline("basis", degree, knots, _floats(coefficients, 1)[:count])
    return Spline(function, float(knots[degree]), float(knots[count]), extrapolate)
