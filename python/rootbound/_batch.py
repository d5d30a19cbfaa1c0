"""The roots of an array of polynomials."""

import warnings
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, overload

from ._foreign import computed, is_a
from ._native import Function, Root, roots_of_rows
from ._numbers import Order, Range, is_descending
from ._pickling import reduce

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

# Every integer below this is a float.
_EXACT = 2**53

_ROWS_NAMED = 5


class BadRowWarning(RuntimeWarning):
    """Some rows given to `roots_many` have no answer. Their `count` is -1."""


class RootTable(NamedTuple):
    """The roots of polynomials of shape (..., n + 1), ascending along the last axis.

    `nearest`, `lo` and `hi` have shape (..., n) and are padded with NaN, and `multiplicity` with 0.
    `count` has shape (...): the number of distinct real roots, or -1 for a row without an answer.
    """

    nearest: "NDArray[np.float64]"
    lo: "NDArray[np.float64]"
    hi: "NDArray[np.float64]"
    multiplicity: "NDArray[np.int64]"
    count: "NDArray[np.int64]"  # type: ignore[assignment]

    def __reduce__(self) -> tuple[Any, ...]:
        return reduce("RootTable", tuple(self))


@overload
def roots_many(
    coefficients: Any, /, *, order: Order, domain: Range = None, field: None = None
) -> RootTable: ...
@overload
def roots_many(
    coefficients: Any, /, *, order: Order, domain: Range = None, field: Literal["nearest", "lo", "hi"]
) -> "NDArray[np.float64]": ...
@overload
def roots_many(
    coefficients: Any, /, *, order: Order, domain: Range = None, field: Literal["multiplicity", "count"]
) -> "NDArray[np.int64]": ...
def roots_many(coefficients: Any, /, *, order: Order, domain: Range = None, field: str | None = None) -> Any:
    """Every distinct real root of each polynomial along the last axis of an array, on one thread.

    Parameters
    ----------
    coefficients
        An array of shape (..., n + 1), of any real dtype and layout. Each entry is taken exactly.
    order
        'ascending' if the constant term is first, or 'descending' if it is last.
    domain
        The closed range `(lo, hi)` to search; by default the whole line.
    field
        The name of the one array to return in place of the `RootTable`, as `map_blocks` needs.

    Warns
    -----
    BadRowWarning
        For rows that are zero, or hold what is masked or no finite number. The others are answered.

    Examples
    --------
    >>> table = roots_many([[-4, 0, 1], [1, -2, 1], [1, 0, 1]], order="ascending")
    >>> table.nearest
    array([[-2.,  2.],
           [ 1., nan],
           [nan, nan]])
    >>> table.count
    array([2, 1, 0])
    """
    import numpy as np

    descending = is_descending(order)
    if field is not None and field not in RootTable._fields:
        raise ValueError(f"field must be one of {', '.join(RootTable._fields)}, not {field!r}")
    array = _as_array(coefficients)
    shape, length = array.shape[:-1], max(array.shape[-1], 1)
    rows = array.reshape(-1, length)
    floats, inexact = _as_floats(rows)
    # Page faults are much of the time, and one block for all five arrays gets huge pages sooner.
    slots = len(rows) * (length - 1)
    block = np.empty(4 * slots + len(rows))
    real, whole = block[: 3 * slots], block[3 * slots :].view(np.int64)
    if not slots:
        # An empty view counts as overlapping the one that starts where it does.
        real = np.empty(0)
    roots_of_rows(floats.ravel(), length - 1, descending, domain, real, whole)
    columns: list[Any] = [
        *real.reshape(3, len(rows), length - 1),
        whole[:slots].reshape(len(rows), length - 1),
    ]
    counts = whole[slots:]

    def solve(index: Any) -> list[Root] | str:
        try:
            found = Function.from_coefficients(rows[index], descending).roots(domain)
        except (TypeError, ValueError) as error:
            return str(error)
        return found if all(root.multiplicity for root in found) else "a coefficient is an Interval"

    for index in inexact:
        if not isinstance(found := solve(index), str):
            counts[index] = len(found)
            for slot, root in enumerate(found):
                for column, value in zip(
                    columns, (float(root), root.lo, root.hi, root.multiplicity), strict=True
                ):
                    column[index, slot] = value

    # Dask learns the dtypes from a call on a single zero, which is no row of the user's.
    if array.size > 1 and len(bad := np.flatnonzero(counts < 0)):
        places = [[int(at) for at in np.unravel_index(index, shape or (1,))] for index in bad[:_ROWS_NAMED]]
        causes = "; ".join(f"row {place}: {solve(index)}" for place, index in zip(places, bad, strict=False))
        more = "; and more" if len(bad) > _ROWS_NAMED else ""
        message = f"no answer for {len(bad)} of {len(rows)} rows, whose count is -1: {causes}{more}"
        warnings.warn(message, BadRowWarning, stacklevel=2)

    arrays: list[Any] = [*(column.reshape(*shape, length - 1) for column in columns), counts.reshape(shape)]
    table = RootTable(*arrays)
    return table if field is None else getattr(table, field).copy()


def _has_mask(part: Any, axes: int) -> bool:
    """Looks at all rows in nested lists, since NumPy takes only their bare data."""
    import numpy as np

    if isinstance(part, list | tuple):
        return axes > 1 and sum(_has_mask(inner, axes - 1) for inner in part) > 0
    if callable(part):
        # NumPy would take the coefficients of a poly1d, whatever order was named.
        raise TypeError(f"roots_many takes bare coefficients; for a {type(part).__name__} use roots")
    return isinstance(part, np.ma.MaskedArray)


def _mask(part: Any, axes: int) -> Any:
    import numpy as np

    if isinstance(part, list | tuple) and axes:
        return [_mask(inner, axes - 1) for inner in part]
    return np.ma.getmaskarray(part)


def _as_array(coefficients: Any) -> Any:
    import numpy as np

    coefficients = computed(coefficients)
    array: Any = np.asanyarray(coefficients)
    # To NumPy, a series of `numpy.polynomial` is a single object, so a list of them has one axis.
    has_mask = _has_mask(coefficients, array.ndim + (array.dtype == object))
    if (
        not hasattr(coefficients, "dtype")
        and array.dtype.kind == "f"
        and (abs(array) >= np.float64(_EXACT)).any()
    ):
        # NumPy may have rounded a large integer that stood among floats, and so may a data frame.
        is_frame = is_a(coefficients, "pandas", "DataFrame")
        array = np.asarray(coefficients.astype(object) if is_frame else coefficients, dtype=object)
    if has_mask:
        array = np.ma.array(array, mask=_mask(coefficients, array.ndim))
    if array.dtype.kind not in "biufO":
        raise TypeError(f"coefficients must be real numbers, not {array.dtype}")
    if array.ndim == 0 or (array.shape[-1] == 0 and 0 not in array.shape[:-1]):
        raise ValueError(f"there are no coefficients along the last axis of shape {array.shape}")
    return array if hasattr(array, "mask") and np.ma.is_masked(array) else np.asarray(array)


def _as_floats(rows: Any) -> tuple[Any, Any]:
    """The rows as floats, and the numbers of those that floats cannot hold. These become NaN."""
    import numpy as np

    data, kind = np.asarray(rows), rows.dtype.kind
    if kind == "O":
        return np.full(data.shape, np.nan), range(len(data))
    with np.errstate(all="ignore"):
        floats = np.require(data, np.float64, ["C", "A"])
        if kind in "iu" and max(floats.max(initial=0), -floats.min(initial=0)) >= _EXACT:
            inexact = np.flatnonzero((abs(floats) >= _EXACT).any(axis=1))
        elif data.itemsize > 8:
            inexact = np.flatnonzero((floats != data).any(axis=1) & np.isfinite(data).all(axis=1))
        else:
            inexact = np.empty(0, int)
    if len(inexact):
        floats[inexact] = np.nan
    return (np.where(rows.mask, np.nan, floats) if hasattr(rows, "mask") else floats), inexact
