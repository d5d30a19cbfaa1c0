"""What is found on curves and paths. The one segment of a `Bezier` has the number 0."""

from dataclasses import dataclass
from typing import Literal, final

from ._native import Interval
from ._pickling import Record


@final
@dataclass(frozen=True, slots=True)
class Extremum(Record):
    """The parameter `t` at which coordinate number `axis` turns back."""

    t: Interval
    axis: int
    is_maximum: bool


@final
@dataclass(frozen=True, slots=True)
class Intersection(Record):
    """An isolated common point, at `s` on the first of two `segments` and `t` on the second.

    Its `kind` is 'crossing', 'tangent', or 'singular' where a derivative is zero.
    """

    segments: tuple[int, int]
    s: Interval
    t: Interval
    position: tuple[Interval, Interval]
    kind: Literal["crossing", "tangent", "singular"]


@final
@dataclass(frozen=True, slots=True)
class Overlap(Record):
    """A shared stretch, whose ends are at `s` on the first of two `segments` and `t` on the second."""

    segments: tuple[int, int]
    s: tuple[Interval, Interval]
    t: tuple[Interval, Interval]


@final
@dataclass(frozen=True, slots=True)
class Intersections(Record):
    """All that is in common, ascending along the first curve or path. It is false if that is nothing."""

    points: tuple[Intersection, ...]
    overlaps: tuple[Overlap, ...]

    def __bool__(self) -> bool:
        return bool(self.points or self.overlaps)


@final
@dataclass(frozen=True, slots=True)
class NearestPoint(Record):
    """The point at `t` on a `segment`."""

    segment: int
    t: Interval
    position: tuple[Interval, Interval]


@final
@dataclass(frozen=True, slots=True)
class Nearest(Record):
    """The `distance` from a given point, and all `points` that are that near."""

    distance: Interval
    points: tuple[NearestPoint, ...]
