//! Curves as polynomials with integer coefficients.

use crate::big::{IntPoly, check_memory, magnitude_bits, product_cost};
use crate::roots::{Domain, isolate};
use crate::{Budget, EFloat64, ExactRoot, Rational, Result, Roots};
use alloc::vec::Vec;
use core::cmp::Ordering;
use dashu_int::ops::{BitTest, Gcd, UnsignedAbs};
use dashu_int::{IBig, UBig};

/// The two coordinates of a plane curve, times a positive integer.
pub(in crate::curve::intersect) type IntCurve = [IntPoly; 2];

/// The least positive integer whose product with every value is an integer.
pub(in crate::curve::intersect) fn common_denominator<'a>(
    values: impl IntoIterator<Item = &'a Rational>,
    budget: &Budget,
) -> Result<IBig> {
    let mut common = UBig::ONE;
    for (count, value) in values.into_iter().enumerate() {
        let denominator = value.denominator();
        if !denominator.is_one() && *denominator != common {
            budget.spend(product_cost(3, common.bit_len() as u64, value.bit_size()))?;
            common *= denominator / (&common).gcd(denominator);
        }
        check_memory(count + 1, common.bit_len() as u64)?;
    }
    Ok(common.into())
}

/// `scale` times each coordinate of the curve. `scale` must clear every denominator.
pub(in crate::curve::intersect) fn integer_curve<const D: usize>(
    points: &[[Rational; D]],
    scale: &IBig,
    budget: &Budget,
) -> Result<[IntPoly; D]> {
    let mut curve = core::array::from_fn(|_| IntPoly::default());
    for (axis, coordinate) in curve.iter_mut().enumerate() {
        let scaled = |point: &[Rational; D]| Rational::from_integer(times(&point[axis], scale));
        // With no denominators to clear, this is the polynomial itself and not a multiple.
        *coordinate = IntPoly::from_bernstein(&Vec::from_iter(points.iter().map(scaled)), budget)?;
    }
    Ok(curve)
}

/// `value · scale`, where that is an integer.
fn times(value: &Rational, scale: &IBig) -> IBig {
    value.numerator() * (scale / value.denominator())
}

/// The curve as seen from `origin`, and the integer that it is multiplied by.
pub(in crate::curve::intersect) fn centred_curve<const D: usize>(
    points: &[[Rational; D]],
    origin: &[Rational; D],
    budget: &Budget,
) -> Result<([IntPoly; D], IBig)> {
    let scale = common_denominator(points.as_flattened().iter().chain(origin), budget)?;
    let mut curve = integer_curve(points, &scale, budget)?;
    for (coordinate, offset) in curve.iter_mut().zip(origin) {
        *coordinate = &*coordinate - &constant(times(offset, &scale));
    }
    Ok((curve, scale))
}

pub(super) fn degree(curve: &IntCurve) -> usize {
    curve[0].degree().max(curve[1].degree())
}

pub(in crate::curve::intersect) fn constant(value: impl Into<IBig>) -> IntPoly {
    IntPoly::new([value.into()].into())
}

/// The polynomial x.
pub(super) fn identity() -> IntPoly {
    IntPoly::new([IBig::ZERO, IBig::ONE].into())
}

pub(super) fn scaled(polynomial: &IntPoly, factor: &IBig) -> IntPoly {
    IntPoly::new(
        polynomial
            .coefficients()
            .iter()
            .map(|c| c * factor)
            .collect(),
    )
}

pub(super) fn value_at(polynomial: &IntPoly, x: usize) -> IBig {
    (polynomial.coefficients().iter()).rfold(IBig::ZERO, |sum, c| sum * x + c)
}

/// `polynomial(x) / scale`, for a positive `scale`.
pub(super) fn rational_value(polynomial: &IntPoly, x: &Rational, scale: &IBig) -> Rational {
    let (mut numerator, mut power) = (IBig::ZERO, UBig::ONE);
    for coefficient in polynomial.coefficients().iter().rev() {
        power *= x.denominator();
        numerator = numerator * x.numerator() + coefficient * &power;
    }
    Rational::from_parts(numerator, power * scale.unsigned_abs())
}

/// The product, charged to the budget and checked against the memory limit.
pub(in crate::curve::intersect) fn product(
    a: &IntPoly,
    b: &IntPoly,
    budget: &Budget,
) -> Result<IntPoly> {
    let (a_len, b_len) = (a.coefficients().len(), b.coefficients().len());
    check_memory(a_len + b_len, a.height() + b.height())?;
    let pairs = a_len.saturating_mul(b_len);
    budget.spend(product_cost(pairs, a.height(), b.height()))?;
    Ok(a * b)
}

/// The polynomial at 1 − x.
pub(in crate::curve::intersect) fn reversed(
    polynomial: &IntPoly,
    budget: &Budget,
) -> Result<IntPoly> {
    let (mut sum, argument) = (IntPoly::default(), &constant(1) - &identity());
    for coefficient in polynomial.coefficients().iter().rev() {
        sum = &product(&sum, &argument, budget)? + &constant(coefficient.clone());
    }
    Ok(sum)
}

/// The bits of the longest of some numbers.
pub(super) fn height(values: &[IBig]) -> u64 {
    values.iter().map(magnitude_bits).max().unwrap_or(0) as u64
}

/// The sign just above 0.
pub(in crate::curve::intersect) fn initial_sign(polynomial: &IntPoly) -> Ordering {
    let lowest = polynomial.coefficients().iter().find(|c| !c.is_zero());
    lowest.map_or(Ordering::Equal, |c| c.cmp(&IBig::ZERO))
}

/// The roots in `domain`, ascending; none for the zero polynomial.
pub(super) fn roots_in(
    polynomial: &IntPoly,
    domain: &Domain,
    budget: &Budget,
) -> Result<Vec<ExactRoot>> {
    Ok(match isolate(polynomial, domain, budget)? {
        Roots::Found(roots) => roots.into_iter().collect(),
        Roots::ZeroEverywhere => Vec::new(),
    })
}

/// The roots in [0, 1], ascending; none for the zero polynomial.
pub(in crate::curve::intersect) fn unit_roots(
    polynomial: &IntPoly,
    budget: &Budget,
) -> Result<Vec<ExactRoot>> {
    roots_in(polynomial, &Domain::unit(), budget)
}

/// 0, the points between 0 and 1 where the polynomial turns round, and 1.
pub(in crate::curve::intersect) fn turning_points(
    polynomial: &IntPoly,
    budget: &Budget,
) -> Result<Vec<ExactRoot>> {
    let mut points = unit_roots(&polynomial.derivative(), budget)?;
    points.retain(|root| root.multiplicity() % 2 == 1 && !is_end(root.enclosure()));
    points.insert(0, ExactRoot::from_rational(Rational::ZERO));
    points.push(ExactRoot::from_rational(Rational::ONE));
    Ok(points)
}

/// Whether a tightest enclosure is that of 0 or of 1.
pub(super) fn is_end(parameter: EFloat64) -> bool {
    parameter == EFloat64::ZERO || parameter == EFloat64::ONE
}
