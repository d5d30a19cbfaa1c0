//! Exact conversions from and to `kurbo`'s segments.

use super::Bezier;
use crate::{Error, Result};
use kurbo::{CubicBez, Line, PathSeg, Point, QuadBez};

macro_rules! segment {
    ($Segment:ident, $count:literal, $($point:ident)+) => {
        /// Fails with [`Error::NonFiniteCoefficient`].
        impl TryFrom<$Segment> for Bezier {
            type Error = Error;

            #[inline]
            fn try_from(segment: $Segment) -> Result<Self> {
                Self::new([$([segment.$point.x, segment.$point.y]),+])
            }
        }

        /// Fails with [`Error::LengthMismatch`] for another degree: elevation would round.
        impl TryFrom<&Bezier> for $Segment {
            type Error = Error;

            #[inline]
            fn try_from(curve: &Bezier) -> Result<Self> {
                match *curve.coefficients() {
                    [$($point),+] => Ok(Self { $($point: Point::new($point[0], $point[1])),+ }),
                    ref points => Err(Error::LengthMismatch { expected: $count, found: points.len() }),
                }
            }
        }
    };
}
segment!(Line, 2, p0 p1);
segment!(QuadBez, 3, p0 p1 p2);
segment!(CubicBez, 4, p0 p1 p2 p3);

/// Fails with [`Error::NonFiniteCoefficient`].
///
/// ```
/// use kurbo::{Circle, Shape};
/// use rootbound::Bezier;
/// for segment in Circle::new((0.0, 0.0), 1.0).path_segments(0.1) {
///     assert!(Bezier::try_from(segment)?.inflections()?.is_empty());
/// }
/// # Ok::<(), rootbound::Error>(())
/// ```
impl TryFrom<PathSeg> for Bezier {
    type Error = Error;

    #[inline]
    fn try_from(segment: PathSeg) -> Result<Self> {
        match segment {
            PathSeg::Line(line) => line.try_into(),
            PathSeg::Quad(quadratic) => quadratic.try_into(),
            PathSeg::Cubic(cubic) => cubic.try_into(),
        }
    }
}

/// A single point becomes a line of no length. Fails with [`Error::WrongDegree`] past degree 3.
impl TryFrom<&Bezier> for PathSeg {
    type Error = Error;

    fn try_from(curve: &Bezier) -> Result<Self> {
        match curve.degree() {
            0 => {
                let [x, y] = curve.coefficients()[0];
                Ok(Self::Line(Line::new((x, y), (x, y))))
            }
            1 => curve.try_into().map(Self::Line),
            2 => curve.try_into().map(Self::Quad),
            3 => curve.try_into().map(Self::Cubic),
            found => Err(Error::WrongDegree { max: 3, found }),
        }
    }
}
