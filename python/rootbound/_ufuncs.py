"""NumPy's functions on an `Interval` or a `Term`.

NumPy would call most of their methods by itself, but takes some through comparisons, and all through
the first operand.
"""

from collections.abc import Callable
from typing import Any

from ._numbers import as_fraction

_ALIASES = {
    "fmin": "minimum",
    "fmax": "maximum",
    "fabs": "__abs__",
    "radians": "deg2rad",
    "degrees": "rad2deg",
}

_FORMULAS: dict[str, Callable[[Any], Any]] = {
    "deg2rad": lambda x: x / 180 * x.pi,
    "rad2deg": lambda x: x / x.pi * 180,
}


def apply(kind: type, arguments: tuple[Any, ...], options: dict[str, Any] | None) -> Any:
    import numpy as np

    from ._native import Interval
    from ._term import Term, as_term

    ufunc, method, *inputs = arguments
    name = _ALIASES.get(ufunc.__name__, ufunc.__name__)

    def call(first: Any, *rest: Any) -> Any:
        is_traced = any(isinstance(operand, Term) for operand in (first, *rest, *inputs))
        first = as_term(first) if is_traced else Interval(first)
        return _FORMULAS[name](first) if name in _FORMULAS else getattr(first, name)(*rest)

    def boxed(value: Any) -> Any:
        # Neither an array of objects nor a Fraction comes back here, but a long double would.
        if getattr(value, "dtype", None) == np.longdouble:
            return np.frompyfunc(as_fraction, 1, 1)(value)
        return np.array(value, dtype=object) if isinstance(value, Interval | Term) else value

    if any(isinstance(target, Interval | Term) for target in (options or {}).get("out", ())):
        return NotImplemented
    if name in _FORMULAS or callable(getattr(kind, name, None)):
        ufunc = np.frompyfunc(call, ufunc.nin, 1)
    # The processor's flags say nothing of an interval: its bounds may overflow and still be right.
    with np.errstate(all="ignore"):
        return getattr(ufunc, method)(*map(boxed, inputs), **options or {})
