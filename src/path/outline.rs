//! Paths, their contours and their segments.

use crate::{Bezier, Rational};
use alloc::vec::Vec;

/// An outline with exact coordinates: contours of connected segments.
///
/// It is read from SVG path data. Numbers are exact, so 0.1 is one tenth, and relative commands are
/// summed without rounding. Arcs (`A`, `a`) are refused.
///
/// ```
/// use rootbound::{Path, Segment};
/// let path: Path = "M1 0 C-1 1 1 1 -1 0 z".parse()?;
/// assert!(path.contours()[0].is_closed());
/// let curves: Vec<_> = path.segments().filter_map(Segment::as_bezier).collect();
/// assert_eq!((curves[0].degree(), curves[1].degree()), (3, 1));
/// assert_eq!(curves[0].cusps()?.list()?.len(), 1);
/// # Ok::<(), rootbound::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Path {
    pub(super) contours: Vec<Contour>,
}

/// One or more segments of a [`Path`], each starting where the one before it ends.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Contour {
    pub(super) segments: Vec<Segment>,
    pub(super) is_closed: bool,
}

/// One line or curve of a [`Contour`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Segment(pub(super) Bezier<Rational>);

impl Path {
    /// The contours, in the order drawn. A move that draws nothing makes none.
    #[must_use]
    pub fn contours(&self) -> &[Contour] {
        &self.contours
    }

    /// The segments of all contours.
    pub fn segments(&self) -> impl Iterator<Item = &Segment> {
        self.contours.iter().flat_map(Contour::segments)
    }
}

impl Contour {
    /// The segments, with the line that closes the contour if that has a length.
    #[must_use]
    pub fn segments(&self) -> &[Segment] {
        &self.segments
    }

    /// Whether it was closed, as by `Z`, and does not merely end where it starts.
    #[must_use]
    pub fn is_closed(&self) -> bool {
        self.is_closed
    }
}

impl Segment {
    /// The segment as a Bézier curve, of degree 1 for a line. `None` is reserved for segments that
    /// are not polynomial.
    #[must_use]
    pub fn as_bezier(&self) -> Option<&Bezier<Rational>> {
        Some(&self.0)
    }
}
