"""`roots_many`."""

import math
from fractions import Fraction
from typing import Any

import dask.array as da
import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import array_shapes, arrays
from oracle import floats, polynomial, truth

import rootbound as rb

DTYPES = ["?", "i1", "u2", ">i4", "i8", ">u8", "f2", "f4", ">f8", "f8", "g", "O"]


def assert_true(table: rb.RootTable, ascending: Any, *domain: Any) -> None:
    shape, width = ascending.shape[:-1], ascending.shape[-1] - 1
    assert [column.shape for column in table] == [(*shape, width)] * 4 + [shape]
    for index in np.ndindex(shape):
        p = polynomial(ascending[index].tolist())
        expected = truth(p, *domain) if p else []
        assert table.count[index] == (len(expected) if p else -1)
        padded = expected + [(math.nan, math.nan, math.nan, 0)] * (width - len(expected))
        found = np.stack(
            [column[index] for column in (table.lo, table.hi, table.nearest, table.multiplicity)], -1
        )
        np.testing.assert_array_equal(found, np.reshape(padded, (width, 4)))


@pytest.mark.filterwarnings("ignore::rootbound.BadRowWarning")
@given(
    st.data(), array_shapes(min_dims=0, min_side=0, max_side=3), st.integers(1, 5), st.sampled_from(DTYPES)
)
def test_any_dtype_layout_and_shape(
    data: st.DataObject, shape: tuple[int, ...], length: int, dtype: str
) -> None:
    is_whole = np.dtype(dtype).kind in "biu"
    array = data.draw(
        arrays(dtype if is_whole else float, (*shape, length), elements=None if is_whole else floats)
    )
    array = array.astype(dtype) / 3 if dtype == "g" else array.astype(dtype)
    assert_true(rb.roots_many(array, order="ascending"), array)
    view = np.asfortranarray(array)[..., ::-1]
    assert_true(
        rb.roots_many(view, order="descending", domain=(Fraction(-1, 3), 2)), array, Fraction(-1, 3), 2
    )


def test_what_floats_cannot_hold_stays_exact() -> None:
    k = 2**31 - 1
    square = [k * k, -2 * k, 1]
    for rows in (np.array([square]), [square], [square, [0.5, 1, 0]], np.array([square], object)):
        table = rb.roots_many(rows, order="ascending")
        assert (table.lo[0, 0], table.multiplicity[0].tolist()) == (k, [2, 0])
    unsigned = rb.roots_many([[2**63 + 1, -1]], order="ascending")
    assert (unsigned.lo[0, 0], unsigned.hi[0, 0]) == (2.0**63, math.nextafter(2.0**63, math.inf))


def test_unaligned_and_read_only_data() -> None:
    array = np.frombuffer(b"\0" + np.array([-4.0, 0, 1]).tobytes(), offset=1)
    assert rb.roots_many(array, order="ascending").nearest.tolist() == [-2, 2]
    assert np.asarray(rb.roots(array, order="ascending")).tolist() == [-2, 2]


def test_a_long_batch_equals_single_calls() -> None:
    array = np.random.default_rng(1).integers(-3, 4, (40_000, 4)).astype(float)
    array[:, 0] = 1
    table = rb.roots_many(array, order="descending")
    for row in range(0, len(array), 97):
        assert (
            table.nearest[row, : table.count[row]].tolist()
            == np.asarray(rb.roots(array[row], order="descending")).tolist()
        )


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        (np.array([[-2, 1], [0, 0]]), "the function is zero everywhere"),
        (np.array([[-2, 1], [1, np.nan]]), "coefficient 1 is NaN"),
        (np.array([[-2, 1], [np.inf, 1]], np.longdouble), "coefficient 0 is NaN, infinite"),
        (np.ma.array([[-2, 1], [1, 1]], mask=[[0, 0], [0, 1]]), "a value is masked"),
        (np.ma.array([[-2, 1], [2**60, 1]], mask=[[0, 0], [0, 1]]), "a value is masked"),
        ([np.ma.array([-2, 1]), np.ma.array([1, 1], mask=[0, 1])], "a value is masked"),
        ([[-2, 1], [None, 1]], "expected an exact real number"),
        ([[-2, 1], [rb.Interval(1, 2), 1]], "a coefficient is an Interval"),
    ],
)
def test_a_bad_row_is_named_and_loses_no_other(rows: Any, cause: str) -> None:
    with pytest.warns(rb.BadRowWarning, match=rf"1 of 2 rows.*row \[1\]: {cause}"):
        table = rb.roots_many(rows, order="ascending")
    np.testing.assert_equal(tuple(table), ([[2], [np.nan]],) * 3 + ([[1], [0]], [1, -1]))


def test_many_bad_rows_make_one_short_warning() -> None:
    with pytest.warns(rb.BadRowWarning, match=r"600 of 600 rows.*row \[1, 1\]: [^;]*; and more$") as caught:
        rb.roots_many(np.zeros((200, 3, 4)), order="ascending")
    assert [warning.filename for warning in caught] == [__file__]


@pytest.mark.parametrize(
    ("rows", "options", "error", "message"),
    [
        (np.ones((2, 2), complex), {}, TypeError, "complex128"),
        ([["1", "2"]], {}, TypeError, "real numbers"),
        (np.poly1d([1, 2]), {}, TypeError, "for a poly1d use roots"),
        ([[np.poly1d([1, 2])]], {}, TypeError, "for a poly1d use roots"),
        (1.0, {}, ValueError, "no coefficients"),
        (np.ones((2, 0)), {}, ValueError, "no coefficients"),
        (np.ones((0, 2)), {"domain": (1, 0)}, ValueError, "starts after"),
        (np.ones((2, 2)), {"field": "roots"}, ValueError, "one of nearest"),
    ],
)
def test_refusals(rows: Any, options: Any, error: type[Exception], message: str) -> None:
    with pytest.raises(error, match=message):
        rb.roots_many(rows, order="ascending", **options)


def test_masks_are_seen_in_any_container() -> None:
    hidden = np.ma.array([[1, 2], [1, 2]], mask=[[0, 0], [0, 1]])
    for rows in ([[[2.0**60, 2], hidden[1]]], [hidden], da.from_array(hidden, asarray=False)):
        with pytest.warns(rb.BadRowWarning, match="masked"):
            assert list(rb.roots_many(rows, order="ascending").count.ravel()) == [1, -1]
    assert float(rb.roots(da.from_array(np.array([1, 2])), order="ascending")[0]) == -0.5


def test_a_polynomial_is_refused_in_any_row() -> None:
    with pytest.raises(TypeError, match="bare coefficients"):
        rb.roots_many([[1, 2], np.poly1d([1, 2])], order="ascending")


def test_a_frame_keeps_its_large_integers() -> None:
    table = rb.roots_many(pd.DataFrame({"a": [-(2**53 + 1)], "b": [1.0]}), order="ascending")
    assert (table.lo.item(), table.hi.item()) == (2**53, 2**53 + 2)
