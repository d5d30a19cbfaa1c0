//! Whole paths.

use crate::error::text_exception;
use crate::interval::Interval;
use crate::numbers::{Number, rational_pair};
use crate::segment::{self, Meetings, Pair, Segment, meetings, pair};
use crate::work::{attempt, run};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use rootbound::plot::{Figure, Ink, Panel};
use rootbound::{
    Budget, Closure, Contour, Error, FillRule, Path, PathIntersections, Result, Winding,
};
use std::sync::Arc;

/// Up to this many segments, work that no budget counts is brief.
const SMALL: usize = 200;

#[pyclass(module = "rootbound._native", frozen, eq)]
#[derive(Clone, PartialEq)]
pub(crate) struct Outline {
    path: Arc<Path>,
    is_small: bool,
}

/// The distance, and the segment, parameter and position of each point that near.
type Nearest = (Interval, Vec<(usize, Interval, Pair)>);

impl From<Path> for Outline {
    fn from(path: Path) -> Self {
        let is_small = path.segments().count() <= SMALL && path.segments().all(segment::is_small);
        Self {
            path: Arc::new(path),
            is_small,
        }
    }
}

fn fill_rule(name: &str) -> PyResult<FillRule> {
    match name {
        "nonzero" => Ok(FillRule::NonZero),
        "evenodd" => Ok(FillRule::EvenOdd),
        _ => Err(PyValueError::new_err(format!(
            "fill must be 'nonzero' or 'evenodd', not {name:?}"
        ))),
    }
}

fn of_paths(found: &PathIntersections) -> Meetings {
    meetings(
        found
            .points()
            .iter()
            .map(|(segments, point)| (*segments, point)),
        found
            .overlaps()
            .iter()
            .map(|(segments, overlap)| (*segments, overlap)),
    )
}

impl Outline {
    fn ask<T: Send + 'static>(
        &self,
        py: Python<'_>,
        question: impl Fn(&Path, &Budget) -> Result<T> + Send + 'static,
    ) -> PyResult<T> {
        let path = Arc::clone(&self.path);
        run(py, self.is_small, move |budget| question(&path, budget))
    }
}

#[pymethods]
impl Outline {
    /// From the segments of each contour, and whether it is closed.
    #[new]
    fn new(contours: Vec<(Vec<Bound<'_, Segment>>, bool)>) -> PyResult<Self> {
        let contour =
            |(index, (segments, is_closed)): (usize, &(Vec<Bound<'_, Segment>>, bool))| {
                let closure = if *is_closed {
                    Closure::Closed
                } else {
                    Closure::Open
                };
                Contour::new(
                    segments.iter().map(|segment| segment.get().0.clone()),
                    closure,
                )
                .map_err(|error| {
                    PyValueError::new_err(match error {
                        Error::TooFewPoints { .. } => format!("contour {index} has no segment"),
                        _ => format!("contour {index}: {error}"),
                    })
                })
            };
        contours
            .iter()
            .enumerate()
            .map(contour)
            .collect::<PyResult<Path>>()
            .map(Self::from)
    }

    #[staticmethod]
    fn parse(py: Python<'_>, data: &str) -> PyResult<Self> {
        let owned = data.to_owned();
        let path = run(py, data.len() <= 20 * SMALL, move |_| {
            Ok(Path::parse(&owned))
        })?;
        path.map(Self::from)
            .map_err(|fault| text_exception(&fault, data))
    }

    fn contours(&self) -> Vec<(Vec<Segment>, bool)> {
        let parts = |contour: &Contour| {
            (
                contour.segments().iter().cloned().map(Segment).collect(),
                contour.is_closed(),
            )
        };
        self.path.contours().iter().map(parts).collect()
    }

    fn is_empty(&self) -> bool {
        self.path.contours().is_empty()
    }

    fn area(&self, py: Python<'_>) -> PyResult<Interval> {
        self.ask(py, |path, _| path.area().map(Interval))
    }

    fn length(&self, py: Python<'_>) -> PyResult<Interval> {
        self.ask(py, |path, _| path.length().map(Interval))
    }

    fn bounding_box(&self, py: Python<'_>) -> PyResult<Pair> {
        self.ask(py, Path::bounding_box_within).map(pair)
    }

    fn winding(&self, py: Python<'_>, point: [Number; 2]) -> PyResult<Option<i64>> {
        let path = Arc::clone(&self.path);
        // Passing over a segment takes nanoseconds, and the rest is counted.
        let winding = run(py, true, move |budget| {
            match (point[0].float(), point[1].float()) {
                (Some(x), Some(y)) => path.winding_within([x, y], budget),
                _ => path.winding_within(rational_pair(&point)?, budget),
            }
        })?;
        Ok(match winding {
            Winding::Number(turns) => Some(turns),
            Winding::OnBoundary => None,
        })
    }

    fn contains(&self, py: Python<'_>, point: [Number; 2], fill: &str) -> PyResult<bool> {
        let is_nonzero = fill_rule(fill)? == FillRule::NonZero;
        let is_filled = |turns| {
            if is_nonzero {
                turns != 0
            } else {
                turns % 2 != 0
            }
        };
        Ok(self.winding(py, point)?.is_none_or(is_filled))
    }

    fn nearest(&self, py: Python<'_>, point: [Number; 2]) -> PyResult<Nearest> {
        if self.is_empty() {
            return Err(PyValueError::new_err("an empty path has no nearest point"));
        }
        let found = self.ask(py, move |path, budget| {
            match (point[0].float(), point[1].float()) {
                (Some(x), Some(y)) => path.nearest_within([x, y], budget),
                _ => path.nearest_within(rational_pair(&point)?, budget),
            }
        })?;
        let points = (found.points().iter())
            .map(|(segment, at)| (*segment, Interval(at.t()), pair(at.position())));
        Ok((Interval(found.distance()), points.collect()))
    }

    fn intersect(&self, py: Python<'_>, other: &Self) -> PyResult<Meetings> {
        let (a, b) = (self.clone(), other.clone());
        let found = run(py, a.is_small && b.is_small, move |budget| {
            a.path.intersect_within(&b.path, budget)
        })?;
        Ok(of_paths(&found))
    }

    fn self_intersections(&self, py: Python<'_>) -> PyResult<Meetings> {
        Ok(of_paths(&self.ask(py, Path::self_intersections_within)?))
    }

    /// `operation` is one of `|`, `&`, `-` and `^`.
    fn combine(&self, py: Python<'_>, other: &Self, operation: &str) -> PyResult<Self> {
        let operation = match operation {
            "|" => Path::union_within,
            "&" => Path::intersection_within,
            "-" => Path::difference_within,
            _ => Path::xor_within,
        };
        let (a, b) = (self.clone(), other.clone());
        run(py, a.is_small && b.is_small, move |budget| {
            operation(&a.path, &b.path, FillRule::NonZero, budget).map(Self::from)
        })
    }

    #[staticmethod]
    fn union_all(py: Python<'_>, outlines: Vec<Bound<'_, Self>>, fill: &str) -> PyResult<Self> {
        let rule = fill_rule(fill)?;
        let paths: Vec<_> = outlines
            .iter()
            .map(|outline| Arc::clone(&outline.get().path))
            .collect();
        let is_small = paths.len() <= 2 && outlines.iter().all(|outline| outline.get().is_small);
        run(py, is_small, move |budget| {
            Path::union_all_within(paths.iter().map(Arc::as_ref), rule, budget).map(Self::from)
        })
    }

    fn simplify(&self, py: Python<'_>, fill: &str) -> PyResult<Self> {
        let rule = fill_rule(fill)?;
        self.ask(py, move |path, budget| {
            path.simplify_within(rule, budget).map(Self::from)
        })
    }

    fn shapes(&self, py: Python<'_>, fill: &str) -> PyResult<Vec<Self>> {
        let rule = fill_rule(fill)?;
        let shapes = self.ask(py, move |path, budget| path.shapes_within(rule, budget))?;
        Ok(shapes.into_iter().map(Self::from).collect())
    }

    fn to_svg(&self, py: Python<'_>) -> PyResult<String> {
        self.ask(py, |path, _| path.to_svg())
    }

    fn to_cubics(&self, py: Python<'_>, halvings: u32) -> PyResult<Self> {
        let path = Arc::clone(&self.path);
        run(py, self.is_small && halvings <= 4, move |_| {
            path.to_cubics(halvings).map(Self::from)
        })
    }

    /// An SVG document, or `None` if the coordinates are too large to draw.
    fn picture(&self, py: Python<'_>, title: String, is_y_down: bool) -> PyResult<Option<String>> {
        let path = Arc::clone(&self.path);
        let picture = attempt(py, self.is_small, move |_| {
            let mut panel = if is_y_down {
                Panel::plane().with_y_down()
            } else {
                Panel::plane()
            };
            if path.contours().iter().all(Contour::is_closed) {
                panel.fill(Ink::Blue, "", &path)?;
            }
            panel.path(Ink::Blue, "", &path)?;
            Ok(Figure::new(&title, [panel]).to_string())
        })?;
        Ok(picture.ok())
    }
}
