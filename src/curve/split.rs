//! Cutting an `f64` curve into `f64` curves that join bit for bit.

use super::Bezier;
use crate::{EFloat64, Error, Rational, Result, Rounding};
use alloc::vec::Vec;
use core::cmp::Ordering;

/// A place at which to [`split`](crate::BernsteinPolynomial::split) a curve: an `f64` parameter,
/// or one of the [`cuts`](crate::Intersections::cuts) of an intersection.
///
/// | made from | the pieces are those of the parameter | they join at |
/// |---|---|---|
/// | a parameter | itself | the curve's point there, each coordinate rounded to nearest |
/// | an intersection | `s().mid()` or `t().mid()` | the `mid()` of each coordinate of `position()` |
///
/// The `mid()` of a tightest enclosure is the true value if that is a float, else one of the two
/// floats around it. It depends on the true value alone, so all curves through one exact point are
/// cut at the same floats, whichever pairs were intersected and in whichever order.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cut<const D: usize = 2>(Place<D>);

#[derive(Clone, Copy, Debug, PartialEq)]
enum Place<const D: usize> {
    Parameter(f64),
    /// The tightest enclosures of the parameter and of the point.
    Shared(EFloat64, [EFloat64; D]),
}

impl<const D: usize> Cut<D> {
    pub(super) fn shared(parameter: EFloat64, position: [EFloat64; D]) -> Self {
        Self(Place::Shared(parameter, position))
    }
}

impl<const D: usize> From<f64> for Cut<D> {
    fn from(parameter: f64) -> Self {
        Self(Place::Parameter(parameter))
    }
}

/// A rounded cut, or an end of the curve.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Vertex<const D: usize> {
    parameter: f64,
    point: [f64; D],
}

impl<const D: usize> Bezier<f64, D> {
    /// The pieces before and after a parameter in [0, 1] or an intersection, as `f64` curves of the
    /// same degree, each on [0, 1].
    ///
    /// The outer ends keep their bits. Both pieces get the same bits for the point where they
    /// join, which [`Cut`] defines. Every other coordinate is that of the exact piece, rounded once
    /// to nearest. For pieces that are not rounded, see [`subdivide`](Self::subdivide).
    ///
    /// ```
    /// use rootbound::Bezier;
    /// let arch = Bezier::new([[0.0, 0.0], [1.0, 2.0], [2.0, 0.0]])?;
    /// let (left, _) = arch.split(0.5)?;
    /// assert_eq!(left.coefficients(), [[0.0, 0.0], [0.5, 1.0], [1.0, 1.0]]);
    ///
    /// let ramp = Bezier::new([[0.0, 0.1], [1.0, 1.2]])?;
    /// let [on_arch, on_ramp] = arch.intersect(&ramp)?.points()[0].cuts();
    /// let ((_, rest_of_arch), (_, rest_of_ramp)) = (arch.split(on_arch)?, ramp.split(on_ramp)?);
    /// assert_eq!(rest_of_arch.coefficients()[0], rest_of_ramp.coefficients()[0]);
    /// # Ok::<(), rootbound::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::NonFiniteNumber`], [`Error::OutOfDomain`] outside [0, 1], [`Error::CutOffCurve`] if
    /// the cut is seen to belong to another curve, or [`Error::LimitExceeded`] if the exact pieces
    /// need too much memory.
    pub fn split(&self, cut: impl Into<Cut<D>>) -> Result<(Self, Self)> {
        let (exact, [start, end]) = (self.to_rational(), self.ends());
        let joint = self.vertex(&exact, cut.into(), 0)?;
        Ok((
            self.between(&exact, start, joint)?,
            self.between(&exact, joint, end)?,
        ))
    }

    /// The pieces between any number of cuts, in order along the curve, rounded as by
    /// [`split`](Self::split).
    ///
    /// Each piece is taken from this curve, so roundings do not add up. The cuts may come in any
    /// order, and from intersections with many curves. A cut that repeats another or an end makes no
    /// piece: no piece is a single point, unless the curve is.
    ///
    /// ```
    /// use rootbound::Bezier;
    /// let curl = Bezier::new([[1.0, 0.0], [-1.25, 1.0], [1.25, 1.0], [-1.0, 0.0]])?;
    /// let pieces = curl.split_many(curl.self_intersections()?.cuts().concat())?;
    /// let [_, closed, _] = &pieces[..] else { panic!() };
    /// assert_eq!(closed.coefficients()[0], closed.coefficients()[3]);
    /// assert_eq!(curl.split_many([0.5, 0.0, 0.25, 0.5])?.len(), 3);
    /// # Ok::<(), rootbound::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`split`](Self::split).
    pub fn split_many(&self, cuts: impl IntoIterator<Item: Into<Cut<D>>>) -> Result<Vec<Self>> {
        let (exact, [start, end]) = (self.to_rational(), self.ends());
        let vertices = (cuts.into_iter().enumerate())
            .map(|(index, cut)| self.vertex(&exact, cut.into(), index))
            .filter(|vertex| ![Ok(start), Ok(end)].contains(vertex));
        let mut vertices = vertices.collect::<Result<Vec<_>>>()?;
        vertices.sort_by(|a, b| a.partial_cmp(b).unwrap_or(Ordering::Equal));
        vertices.dedup();
        vertices.push(end);
        let (mut pieces, mut from) = (Vec::new(), start);
        for to in vertices {
            let piece = self.between(&exact, from, to)?;
            if piece.coefficients().iter().any(|&point| point != to.point) {
                pieces.push(piece);
                from = to;
            } else {
                // The points are equal, but may differ in the sign of a zero.
                from.parameter = to.parameter;
            }
        }
        let last = pieces.pop().unwrap_or_else(|| self.clone());
        pieces.push(last.with_ends(last.coefficients()[0], end.point));
        Ok(pieces)
    }

    fn ends(&self) -> [Vertex<D>; 2] {
        [0, 1].map(|end| Vertex {
            parameter: end as f64,
            point: self.coefficients()[end * self.degree()],
        })
    }

    fn vertex(&self, exact: &Bezier<Rational, D>, cut: Cut<D>, index: usize) -> Result<Vertex<D>> {
        let range = match cut.0 {
            Place::Parameter(t) => EFloat64::point(t).map_err(|_| Error::NonFiniteNumber)?,
            Place::Shared(range, _) => range,
        };
        if range.lo() < 0.0 || range.hi() > 1.0 {
            return Err(Error::OutOfDomain);
        }
        let parameter = range.mid();
        let point = match cut.0 {
            Place::Parameter(_) => rounded(&exact.eval(parameter)?),
            Place::Shared(_, position) => {
                let mut axes = self.eval(range)?.into_iter().zip(position);
                if axes.any(|(own, given)| own.is_disjoint(given)) {
                    return Err(Error::CutOffCurve { index });
                }
                position.map(|coordinate| coordinate.mid() + 0.0)
            }
        };
        // An end keeps the signs of its zeros.
        let vertex = Vertex { parameter, point };
        let end = self.ends().into_iter().find(|&end| end == vertex);
        Ok(end.unwrap_or(vertex))
    }

    fn between(&self, exact: &Bezier<Rational, D>, from: Vertex<D>, to: Vertex<D>) -> Result<Self> {
        if self.degree() == 0 {
            return Ok(self.clone());
        } else if (from.parameter, to.parameter) == (0.0, 1.0) {
            return Ok(self.with_ends(from.point, to.point));
        }
        let piece = exact.restrict(from.parameter, to.parameter)?;
        let piece = Self::from_storage(piece.coefficients().iter().map(rounded).collect());
        Ok(piece.with_ends(from.point, to.point))
    }

    fn with_ends(&self, start: [f64; D], end: [f64; D]) -> Self {
        let point = |(i, &point): (usize, &[f64; D])| match i {
            0 => start,
            _ if i == self.degree() => end,
            _ => point,
        };
        Self::from_storage(self.coefficients().iter().enumerate().map(point).collect())
    }
}

/// A point of a piece is in the hull of the control points, so this does not overflow.
fn rounded<const D: usize>(point: &[Rational; D]) -> [f64; D] {
    point.each_ref().map(|c| c.to_f64(Rounding::Nearest))
}
