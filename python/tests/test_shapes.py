"""Curves, paths and pens."""

import math
import operator
from fractions import Fraction
from typing import Any
from xml.etree import ElementTree

import numpy as np
import pytest
from fontTools.pens.areaPen import AreaPen
from fontTools.pens.basePen import BasePen
from fontTools.pens.recordingPen import RecordingPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from hypothesis import given
from hypothesis import strategies as st
from oracle import around, floats

import rootbound as rb
from rootbound import Bezier, Contour, Interval, Path, PathPen

points = st.tuples(floats, floats)
SQUARE = Path("M0 0 H4 V4 H0 Z")
DISC = Path("M5 0 A5 5 0 0 1 -5 0 A5 5 0 0 1 5 0 Z")


@given(st.lists(points, min_size=1, max_size=5), st.fractions(0, 1, max_denominator=9))
def test_a_curve_is_evaluated_and_split_exactly(controls: list[Any], t: Fraction) -> None:
    n, curve = len(controls) - 1, Bezier(np.array(controls))
    weights = [math.comb(n, k) * t**k * (1 - t) ** (n - k) for k in range(n + 1)]
    point = tuple(
        sum(w * Fraction(p[axis]) for w, p in zip(weights, controls, strict=True)) for axis in (0, 1)
    )
    assert [(side.lo, side.hi) for side in curve(t)] == [around(value) for value in point]
    before, after = curve.split(t)
    assert before.points[-1] == after.points[0] == point
    assert eval(repr(after)) == after


def test_features_of_a_curve() -> None:
    loop, wave = (Bezier([(1, 0), (-1 - e, 1), (1 + e, 1), (-1, 0)]) for e in (0.25, -0.25))
    (crossing,) = loop.self_intersections().points
    assert (crossing.s.mid, crossing.kind) == (pytest.approx(0.5 - math.sqrt(57) / 38), "crossing")
    assert wave.inflections() == rb.roots("(t - 1/2)^2 = 13/26^2")
    assert wave.extrema() == (rb.Extremum(Interval(0.5), 1, True),)
    assert not wave.self_intersections() and not wave.cusps()
    assert wave.bounding_box == (Interval(-1, 1), Interval(0, 0.75))
    assert wave.nearest((0, 2)).distance == Interval(1.25)
    (overlap,) = wave.intersect(wave.split(0.25)[1]).overlaps
    assert overlap == rb.Overlap((0, 0), (Interval(0.25), Interval(1)), (Interval(0), Interval(1)))


def test_a_rational_curve() -> None:
    quarter = Bezier([(5, 0), (5, 5), (0, 5)], weights=[1, 1, 2])
    (point,) = quarter.intersect(Bezier([(0, 0), (6, 8)])).points
    assert (point.position, point.t, quarter.weights) == (
        (Interval(3), Interval(4)),
        Interval(0.5),
        (1, 1, 2),
    )
    assert quarter.length.mid == pytest.approx(2.5 * math.pi)


def test_questions_about_a_path() -> None:
    twice = Path(SQUARE.contours * 2)
    assert (twice.area, twice.winding((1, Fraction(1, 3))), twice.winding((0, 1))) == (Interval(32), 2, None)
    assert twice.contains(np.ones(2)) and not twice.contains((1, 1), fill="evenodd")
    assert [(p.segments[0], p.position[0]) for p in SQUARE.intersect(DISC).points] == [
        (1, Interval(4)),
        (2, Interval(3)),
    ]
    assert [p.segment for p in SQUARE.nearest((2, 2)).points] == [0, 1, 2, 3]
    assert len(Path("M0 0 L2 2 V0 L0 2 Z").self_intersections().points) == 1
    assert Path("M0 0 L.1 0").segments[0].points[1] == (Fraction(1, 10), 0)
    assert not Path() and Path() == Path("") and Path().area == Interval(0)
    assert len({DISC, Path(DISC.contours), Path(DISC.to_svg()), eval(repr(DISC)), SQUARE}) == 2


boxes = st.tuples(*[st.integers(0, 4)] * 2, *[st.integers(1, 3)] * 2)


@pytest.mark.parametrize("operation", [operator.or_, operator.and_, operator.sub, operator.xor])
@given(st.lists(boxes, max_size=3), st.lists(boxes, max_size=3))
def test_operators_are_those_of_sets(operation: Any, a: list[Any], b: list[Any]) -> None:
    paths = [Path("".join(f"M{x} {y} h{w} v{h} h-{w} z" for x, y, w, h in side)) for side in (a, b)]
    cells = [{(x + i, y + j) for x, y, w, h in side for i in range(w) for j in range(h)} for side in (a, b)]
    result, expected = operation(*paths), operation(*cells)
    assert result.area == Interval(len(expected))
    assert {(x, y) for x in range(7) for y in range(7) if result.contains((x + 0.5, y + 0.5))} == expected


def test_fill_rules_and_many_operands() -> None:
    target = Path("M0 0 H5 V5 H0 Z M1 1 H4 V4 H1 Z M2 2 H3 V3 H2 Z")
    assert (target.simplify().area, target.simplify(fill="evenodd").area) == (Interval(25), Interval(17))
    assert [shape.area for shape in target.shapes(fill="evenodd")] == [Interval(16), Interval(1)]
    assert Path.union_all(iter([target, SQUARE, SQUARE]), fill="evenodd").area == Interval(25)
    assert not Path.union_all([])


def test_pictures_are_svg() -> None:
    for shape in (DISC, DISC.segments[0], Bezier([(1, 1)])):
        assert ElementTree.fromstring(shape._repr_svg_() or "").tag.endswith("svg")
    huge = Path("M0 0 Q1e999 0 1 1")
    assert (huge._repr_svg_(), repr(huge)) == (None, "<rootbound.Path of 1 segments>")


class Segments(BasePen):
    """What fontTools itself makes of the commands."""

    def __init__(self, glyphSet: Any) -> None:
        super().__init__(glyphSet)
        self.found: list[Any] = []

    def _moveTo(self, point: Any) -> None:
        self.start = point

    def _lineTo(self, *points: Any) -> None:
        self.found.append([self._getCurrentPoint(), *points])

    _curveToOne = _qCurveToOne = _lineTo

    def _closePath(self) -> None:
        if self._getCurrentPoint() != self.start:
            self._lineTo(self.start)


def glyph(commands: list[Any]) -> RecordingPen:
    pen = RecordingPen()
    pen.value = commands
    return pen


whole_points = st.tuples(st.integers(-99, 99), st.integers(-99, 99))
curves = st.tuples(st.sampled_from(["curveTo", "qCurveTo"]), st.lists(whole_points, min_size=1, max_size=7))


@given(whole_points, st.lists(curves, min_size=1, max_size=3), st.lists(whole_points, min_size=1, max_size=4))
def test_a_pen_reads_what_fonttools_does(start: Any, commands: list[Any], off_curve: list[Any]) -> None:
    base = [
        ("moveTo", [start]),
        *commands,
        ("closePath", []),
        ("qCurveTo", [*off_curve, None]),
        ("closePath", []),
    ]
    glyphs = {"base": glyph(base), "turned": glyph([("addComponent", ["base", (0, 1, -2, 0.5, 3, 4)])])}
    whole = glyph([*base, ("addComponent", ["turned", (1, 0, 0.25, -1, 7, 0)])])
    ours, theirs = PathPen(glyphs), Segments(glyphs)
    whole.draw(ours)
    whole.draw(theirs)
    for segment, expected in zip(ours.path.segments, theirs.found, strict=True):
        np.testing.assert_allclose(np.array(segment.points, float), expected, atol=1e-11)


def test_implied_points_are_exact() -> None:
    pen = PathPen()
    pen.moveTo((0, 0))
    pen.qCurveTo((0.1, 1), (1e9, np.float32(1)), (3, 3))
    assert pen.path.segments[1].points[0] == ((Fraction(0.1) + 10**9) / 2, 1)


def test_a_path_draws_to_pens() -> None:
    path, pen = Path("M0 0 Q4 9 8 0 L4 -4 Z M20 0 C20 9 30 9 30 0 M40 0 h1"), PathPen()
    path.draw(pen)
    assert pen.path == path

    closed, font = Path(path.contours[:1]), TTGlyphPen(None)
    closed.draw(font)
    assert list(font.glyph().coordinates) == [(0, 0), (4, 9), (8, 0), (4, -4)]

    area = AreaPen()
    DISC.to_cubics().draw(area)
    assert area.value == pytest.approx(25 * math.pi, rel=1e-6)


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (lambda: Path("M0 0 L1"), ValueError, "at "),
        (lambda: Path([SQUARE]), TypeError, "expected a Contour"),
        (
            lambda: Path([Contour(SQUARE.segments[::2], True)]),
            ValueError,
            "contour 0: segment 0 does not end",
        ),
        (lambda: Path([Contour([], True)]), ValueError, "no segment"),
        (lambda: Path().nearest((0, 0)), ValueError, "empty path"),
        (lambda: SQUARE.contains((0, 0), fill="odd"), ValueError, "'nonzero' or 'evenodd'"),
        (lambda: SQUARE.contains((0, math.nan)), ValueError, "NaN"),
        (lambda: SQUARE.intersect(SQUARE.segments[0]), TypeError, "expected a Path"),
        (lambda: SQUARE | "M0 0", TypeError, "unsupported operand"),
        (lambda: DISC.draw(RecordingPen()), ValueError, "to_cubics"),
        (lambda: DISC.to_cubics(99), ValueError, "limit"),
        (lambda: Bezier([(0, 0, 0)]), ValueError, "two coordinates"),
        (lambda: Bezier([0, 1]), TypeError, "a point is a pair"),
        (lambda: Bezier([(0, 0), (1, 1)], [1, 0]), ValueError, "weight 1"),
        (lambda: Bezier([(0, 0), (1, 1)])(2), ValueError, "outside the domain"),
        (lambda: PathPen().lineTo((0, 0)), ValueError, "moveTo"),
        (lambda: PathPen().addComponent("a", (1, 0, 0, 1, 0, 0)), ValueError, "'a' is not in"),
        (
            lambda: PathPen({"a": glyph([("addComponent", ["a", [1] * 6])])}).addComponent("a", [1] * 6),
            ValueError,
            "component of itself",
        ),
    ],
)
def test_refusals(call: Any, error: type[Exception], message: str) -> None:
    with pytest.raises(error, match=message):
        call()


def test_no_operand_is_lost_or_shuffled() -> None:
    square = Path("M0 0 H4 V4 H0 Z")
    with pytest.raises(AttributeError, match="on the class"):
        square.union_all([Path()])
    with pytest.raises(TypeError, match="pair"):
        square.contains({9, 1})
    with pytest.raises(ValueError, match="at least one point"):
        Bezier([])
    with pytest.raises(ValueError, match="as many weights"):
        Bezier([(0, 0), (1, 1)], [1])
