"""Stored values. `format-1.pickle` is `samples()` as the first release wrote it: never write it again.

Its arrays are in the form of NumPy 1, which NumPy 2 opens too.
"""

import copy
import pathlib
import pickle
from fractions import Fraction
from typing import Any

import numpy as np
import pytest

import rootbound as rb
from rootbound._pickling import FORMAT, restore


def samples() -> list[Any]:
    path = rb.Path("M0 0 h.1 Q2 1 4 0 a2 2 0 0 1 -4 0 z M9 9 L8 8")
    arch = rb.Bezier([(0, 0), (Fraction(1, 3), 2), (2, 0)])
    return [
        rb.Interval("0.1"),
        rb.Interval("[empty]"),
        rb.Interval("[-inf, 5e-324]"),
        rb.roots("(3x - 1)^2 (x^2 - 2)"),
        rb.roots("cos(x) = x"),
        rb.roots_many([[-2, 0, 1], [1, 2, 1]], order="ascending"),
        rb.Solution({"x": rb.Interval(1, 2)}, "exists"),
        rb.maximize(np.poly1d([-1, 2, 3])),
        path,
        arch,
        arch.extrema(),
        arch.nearest((1, 3)),
        path.intersect(rb.Path("M2 -9 V9 M7 7 L9 9")),
    ]


def assert_same(found: list[Any]) -> None:
    for value, expected in zip(found, samples(), strict=True):
        assert type(value) is type(expected)
        if isinstance(value, rb.RootTable):
            np.testing.assert_equal(tuple(value), tuple(expected))
        else:
            assert value == expected


@pytest.mark.parametrize("protocol", range(pickle.HIGHEST_PROTOCOL + 1))
def test_values_come_back(protocol: int) -> None:
    assert_same(pickle.loads(pickle.dumps(samples(), protocol)))


def test_copies() -> None:
    assert_same(copy.deepcopy(samples()))


def test_the_first_format_opens() -> None:
    stored = pathlib.Path(__file__).with_name("format-1.pickle").read_bytes()
    assert_same(pickle.loads(stored))
    assert b"numpy._core" not in stored
    values = [name for name in rb.__all__ if name[0].isupper() and not name.endswith(("Error", "Warning"))]
    assert {name for name in values if name.encode() not in stored} == {"PathPen", "Term"}


def test_a_later_format_is_refused() -> None:
    with pytest.raises(ValueError, match="later release"):
        restore(FORMAT + 1, "Interval", ("[1, 2]",))


def test_errors_cross_processes() -> None:
    assert type(pickle.loads(pickle.dumps(rb.ZeroEverywhereError("")))) is rb.ZeroEverywhereError


def test_a_picture_stays_the_same_way_up() -> None:
    drawn = rb.Path("M0 0 H4 V1 Z")
    for path in (drawn, rb.Path(drawn.contours)):
        assert pickle.loads(pickle.dumps(path))._repr_svg_() == path._repr_svg_()
