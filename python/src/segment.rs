//! One planar curve, and where curves meet.

use crate::error::exception;
use crate::interval::Interval;
use crate::numbers::{Number, rational_pair, rationals, to_python};
use crate::root::Root;
use crate::work::run;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use rootbound::{
    Bezier, Budget, EFloat64, Intersection, Intersections, Overlap, Rational, RationalBezier,
    Result, Roots,
};

#[pyclass(module = "rootbound._native", frozen, eq)]
#[derive(PartialEq)]
pub(crate) struct Segment(pub(crate) rootbound::Segment);

pub(crate) type Pair = (Interval, Interval);

/// The fields of each `Intersection` and of each `Overlap` in Python.
pub(crate) type Meetings = (
    Vec<((usize, usize), Interval, Interval, Pair, String)>,
    Vec<((usize, usize), Pair, Pair)>,
);

/// The coordinates of the control points, and the weights unless the curve is polynomial.
type Controls<'py> = (Vec<[Bound<'py, PyAny>; 2]>, Option<Vec<Bound<'py, PyAny>>>);

pub(crate) fn pair([x, y]: [EFloat64; 2]) -> Pair {
    (Interval(x), Interval(y))
}

pub(crate) fn meetings<'a>(
    points: impl Iterator<Item = ([usize; 2], &'a Intersection)>,
    overlaps: impl Iterator<Item = ([usize; 2], &'a Overlap)>,
) -> Meetings {
    let points = points.map(|(segments, point)| {
        let (s, t) = pair([point.s(), point.t()]);
        (
            segments.into(),
            s,
            t,
            pair(point.position()),
            point.kind().to_string(),
        )
    });
    let overlaps =
        overlaps.map(|(segments, overlap)| (segments.into(), pair(overlap.s()), pair(overlap.t())));
    (points.collect(), overlaps.collect())
}

fn of_one_pair(found: &Intersections) -> Meetings {
    meetings(
        found.points().iter().map(|point| ([0, 0], point)),
        found.overlaps().iter().map(|overlap| ([0, 0], overlap)),
    )
}

/// Whether the work on it that no budget counts is brief.
pub(crate) fn is_small(segment: &rootbound::Segment) -> bool {
    segment.degree() <= 10
}

impl Segment {
    fn ask<T: Send + 'static>(
        &self,
        py: Python<'_>,
        question: impl Fn(RationalBezier<Rational>, &Budget) -> Result<T> + Send + 'static,
    ) -> PyResult<T> {
        let segment = self.0.clone();
        run(py, is_small(&segment), move |budget| {
            question(segment.to_rational_bezier(), budget)
        })
    }
}

#[pymethods]
impl Segment {
    #[new]
    fn new(points: Vec<[Number; 2]>, weights: Option<Vec<Number>>) -> PyResult<Self> {
        let floats: Option<Vec<_>> = points
            .iter()
            .map(|[x, y]| Some([x.float()?, y.float()?]))
            .collect();
        let exact = || points.iter().map(rational_pair).collect::<Result<Vec<_>>>();
        let segment = || {
            Ok(match (floats, weights) {
                (Some(floats), None) => Bezier::new(floats)?.into(),
                (_, None) => Bezier::new(exact()?)?.into(),
                (_, Some(weights)) => RationalBezier::new(exact()?, rationals(&weights)?)?.into(),
            })
        };
        segment().map(Self).map_err(exception)
    }

    fn controls<'py>(&self, py: Python<'py>) -> PyResult<Controls<'py>> {
        let curve = self.0.to_rational_bezier();
        let point = |[x, y]: &[Rational; 2]| Ok([to_python(py, x)?, to_python(py, y)?]);
        let is_weighted = curve
            .weights()
            .iter()
            .any(|weight| *weight != Rational::ONE);
        let weights = is_weighted.then(|| {
            curve
                .weights()
                .iter()
                .map(|weight| to_python(py, weight))
                .collect()
        });
        Ok((
            curve.points().iter().map(point).collect::<PyResult<_>>()?,
            weights.transpose()?,
        ))
    }

    fn point(&self, py: Python<'_>, t: Number) -> PyResult<Pair> {
        self.ask(py, move |curve, _| {
            Ok(pair(curve.eval(t.rational()?)?.map(EFloat64::from)))
        })
    }

    fn split(&self, py: Python<'_>, t: Number) -> PyResult<(Self, Self)> {
        self.ask(py, move |curve, _| {
            let (first, second) = curve.subdivide(t.rational()?)?;
            Ok((Self(first.into()), Self(second.into())))
        })
    }

    fn extrema(&self, py: Python<'_>) -> PyResult<Vec<(Interval, usize, bool)>> {
        let extrema = self.ask(py, |curve, budget| curve.extrema_within(budget))?;
        Ok(extrema
            .iter()
            .map(|turn| (Interval(turn.parameter()), turn.axis(), turn.is_maximum()))
            .collect())
    }

    fn cusps(&self, py: Python<'_>) -> PyResult<Vec<Root>> {
        match self.ask(py, |curve, budget| curve.cusps_within(budget))? {
            Roots::Found(roots) => Ok(roots.into_iter().map(Root::exact).collect()),
            Roots::ZeroEverywhere => Err(PyValueError::new_err(
                "the curve is a single point, so it never moves",
            )),
        }
    }

    fn inflections(&self, py: Python<'_>) -> PyResult<Vec<Root>> {
        let roots = self.ask(py, |curve, budget| curve.inflections_within(budget))?;
        Ok(roots.into_iter().map(Root::exact).collect())
    }

    fn intersect(&self, py: Python<'_>, other: &Self) -> PyResult<Meetings> {
        let (a, b) = (self.0.clone(), other.0.clone());
        let found = run(py, is_small(&a) && is_small(&b), move |budget| {
            match (a.as_floats(), b.as_floats()) {
                (Some(a), Some(b)) => a.intersect_within(b, budget),
                _ => a
                    .to_rational_bezier()
                    .intersect_within(&b.to_rational_bezier(), budget),
            }
        })?;
        Ok(of_one_pair(&found))
    }

    fn self_intersections(&self, py: Python<'_>) -> PyResult<Meetings> {
        let found = self.ask(py, |curve, budget| curve.self_intersections_within(budget))?;
        Ok(of_one_pair(&found))
    }
}
