//! Curves as polynomials with integer coefficients.

use crate::big::{IntPoly, common_denominator};
use crate::polynomial::Exact;
use crate::{Budget, EFloat64, ExactScalar, Rational, Result};
use dashu_int::IBig;
use dashu_int::ops::PowerOfTwo;

/// The two coordinates of a plane curve, times a positive integer.
pub(super) type IntCurve = [IntPoly; 2];

/// The parameter of a curve that is a point.
pub(super) const EVERY_PARAMETER: EFloat64 = EFloat64::from_bounds(0.0, 1.0);

pub(super) fn rational_point<T: ExactScalar, const D: usize>(point: &[T; D]) -> [Rational; D] {
    point.each_ref().map(Exact::rational)
}

/// `scale` times each coordinate of the curve. `scale` must clear every denominator.
pub(super) fn integer_curve<const D: usize>(
    points: &[[Rational; D]],
    scale: &IBig,
    budget: &Budget,
) -> Result<[IntPoly; D]> {
    let mut curve = core::array::from_fn(|_| IntPoly::default());
    for (axis, coordinate) in curve.iter_mut().enumerate() {
        let scaled = points.iter().map(|point| times(&point[axis], scale));
        *coordinate = IntPoly::from_bernstein_integers(scaled.collect(), budget)?;
    }
    Ok(curve)
}

/// `value · scale`, where that is an integer.
fn times(value: &Rational, scale: &IBig) -> IBig {
    let denominator = value.denominator();
    match denominator.trailing_zeros() {
        Some(zeros) if denominator.is_power_of_two() => value.numerator() * (scale >> zeros),
        _ => value.numerator() * (scale / denominator),
    }
}

/// The curve as seen from `origin`, and the integer that it is multiplied by.
pub(super) fn centred_curve<const D: usize>(
    points: &[[Rational; D]],
    origin: &[Rational; D],
    budget: &Budget,
) -> Result<([IntPoly; D], IBig)> {
    let scale = common_denominator(points.as_flattened().iter().chain(origin), budget)?.into();
    let mut curve = integer_curve(points, &scale, budget)?;
    for (coordinate, offset) in curve.iter_mut().zip(origin) {
        *coordinate = &*coordinate - &IntPoly::constant(times(offset, &scale));
    }
    Ok((curve, scale))
}

pub(super) fn degree(curve: &IntCurve) -> usize {
    curve[0].degree().max(curve[1].degree())
}
