//! Conversions from and to `kurbo`'s paths.

use super::segment::SegmentData;
use super::{Contour, Path};
use crate::{Bezier, Error, Result};
use alloc::vec::Vec;
use kurbo::{BezPath, PathEl, Point};

/// Exactly. Fails with [`Error::NonFiniteCoefficient`], whose index is that of the element.
///
/// ```
/// use kurbo::{BezPath, Rect, Shape};
/// let path = rootbound::Path::try_from(&Rect::new(0.0, 0.0, 2.0, 3.0).to_path(0.1))?;
/// assert_eq!(path.area()?.hi(), 6.0);
/// assert_eq!(BezPath::try_from(&path)?.area(), 6.0);
/// # Ok::<(), rootbound::Error>(())
/// ```
impl TryFrom<&BezPath> for Path {
    type Error = Error;

    fn try_from(path: &BezPath) -> Result<Self> {
        let (mut contours, mut segments) = (Vec::new(), Vec::new());
        let (mut start, mut pen) = (Point::ZERO, Point::ZERO);
        for (index, &element) in path.elements().iter().enumerate() {
            if !element.is_finite() {
                return Err(Error::NonFiniteCoefficient { index });
            }
            let points: &[Point] = match element {
                PathEl::LineTo(p1) => &[pen, p1],
                PathEl::QuadTo(p1, p2) => &[pen, p1, p2],
                PathEl::CurveTo(p1, p2, p3) => &[pen, p1, p2, p3],
                PathEl::MoveTo(_) | PathEl::ClosePath => {
                    contours.extend(Contour::joined(
                        core::mem::take(&mut segments),
                        element == PathEl::ClosePath,
                    ));
                    start = element.end_point().unwrap_or(start);
                    pen = start;
                    continue;
                }
            };
            segments.push(Bezier::new(points.iter().map(|point| [point.x, point.y]))?.into());
            pen = points[points.len() - 1];
        }
        contours.extend(Contour::joined(segments, false));
        Ok(Self { contours })
    }
}

/// Each coordinate is rounded to nearest. Fails with [`Error::UnsupportedSegment`] for an arc or
/// another segment that needs [`Path::to_cubics`], or with [`Error::NonFiniteNumber`].
impl TryFrom<&Path> for BezPath {
    type Error = Error;

    fn try_from(path: &Path) -> Result<Self> {
        let (mut result, mut index) = (Self::new(), 0);
        for contour in &path.contours {
            for (at, segment) in contour.segments.iter().enumerate() {
                let points: Vec<_> = segment
                    .rounded_points()?
                    .into_iter()
                    .map(|[x, y]| Point::new(x, y))
                    .collect();
                if at == 0 {
                    result.move_to(points[0]);
                }
                let is_polynomial = !matches!(segment.data, SegmentData::Weighted(_));
                match points[..] {
                    [p1] | [_, p1] => result.line_to(p1),
                    [_, p1, p2] if is_polynomial => result.quad_to(p1, p2),
                    [_, p1, p2, p3] if is_polynomial => result.curve_to(p1, p2, p3),
                    _ => return Err(Error::UnsupportedSegment { index }),
                }
                index += 1;
            }
            if contour.is_closed() {
                result.close_path();
            }
        }
        Ok(result)
    }
}
