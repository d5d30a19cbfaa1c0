"""The list of roots."""

from typing import TYPE_CHECKING, Any, SupportsIndex, overload

from ._native import Root
from ._pickling import reduce

if TYPE_CHECKING:
    from numpy.typing import DTypeLike, NDArray


class Roots(tuple[Root, ...]):
    """A tuple of roots, ascending. As an array it is their nearest floats.

    >>> np.asarray(roots("x^3 = 2x")[1:])
    array([0.        , 1.41421356])
    """

    __slots__ = ()

    @overload
    def __getitem__(self, index: SupportsIndex, /) -> Root: ...
    @overload
    def __getitem__(self, index: slice, /) -> "Roots": ...
    def __getitem__(self, index: SupportsIndex | slice, /) -> "Root | Roots":
        if isinstance(index, slice):
            return Roots(tuple.__getitem__(self, index))
        return tuple.__getitem__(self, index)

    def __array__(self, dtype: "DTypeLike | None" = None, copy: bool | None = None) -> "NDArray[Any]":
        import numpy as np

        if copy is False:
            raise ValueError("Roots hold no array, so one cannot be had without a copy")
        return np.array([float(root) for root in self], dtype=dtype)

    def __repr__(self) -> str:
        lines = (
            [*map(repr, self)] if len(self) <= 1000 else [*map(repr, self[:3]), "...", *map(repr, self[-3:])]
        )
        return "Roots([" + ",\n       ".join(lines) + "])"

    def __reduce__(self) -> tuple[Any, ...]:
        return reduce("Roots", (tuple(self),))
