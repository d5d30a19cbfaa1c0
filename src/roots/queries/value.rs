//! The value of a polynomial at an algebraic number, to the last bit.

use crate::big::{
    Dyadic, IntPoly, Log2Bound, bit_length, common_denominator, magnitude_bits, scale_ref,
};
use crate::polynomial::{Exact, Number};
use crate::roots::{Basis, ExactRoot};
use crate::{Budget, EFloat64, Rational, Result, Rounding};
use alloc::vec::Vec;
use core::cmp::Ordering;
use dashu_int::IBig;

/// `integers / denominator`, with a positive denominator.
pub(super) struct ExactPolynomial {
    pub(super) integers: IntPoly,
    denominator: IBig,
}

impl ExactPolynomial {
    pub(super) fn new(basis: Basis, values: &[Rational], budget: &Budget) -> Result<Self> {
        Ok(Self {
            integers: basis.to_integers(values, budget)?,
            denominator: common_denominator(values, budget)?.into(),
        })
    }

    /// A positive multiple of this polynomial less a finite float.
    pub(super) fn minus(&self, level: f64) -> IntPoly {
        let level = level.rational();
        let constant = |value| IntPoly::new(Vec::from([value]));
        &(&self.integers * &constant(level.denominator().clone().into()))
            - &constant(level.numerator() * &self.denominator)
    }

    /// The tightest enclosure of the value. It rests on exact signs alone, and the estimate only
    /// says where to start.
    pub(super) fn value_at(&self, place: &mut ExactRoot, budget: &Budget) -> Result<EFloat64> {
        if place.sign_of(&self.integers, budget)?.is_eq() {
            return Ok(EFloat64::ZERO);
        }
        let mut level = self.estimate(place, budget)?.clamp(f64::MIN, f64::MAX);
        let mut compare = |level: f64| match level.is_finite() {
            true => place.sign_of(&self.minus(level), budget),
            false => Ok(0.0_f64.total_cmp(&level)),
        };
        let side = compare(level)?;
        while side.is_ne() {
            let next = if side.is_gt() {
                level.next_up()
            } else {
                level.next_down()
            };
            match compare(next)? {
                Ordering::Equal => return Ok(EFloat64::from_bounds(next, next)),
                same if same == side => level = next,
                _ => return Ok(EFloat64::from_bounds(level.min(next), level.max(next))),
            }
        }
        Ok(EFloat64::from_bounds(level, level))
    }

    /// The value, which must not be zero, to within a float or so.
    fn estimate(&self, place: &mut ExactRoot, budget: &Budget) -> Result<f64> {
        // With every term below 2^k, a relative error of 2^−bits in the place moves the value by
        // about n²·2^(k−bits). So that many units are noise.
        let noise = 2 * bit_length(self.integers.degree() as u64 + 2) as usize + 2;
        let mut bits = 128;
        loop {
            place.refine_bits(bits, budget)?;
            let x = place.bounds().0;
            if x.is_zero() {
                return Ok(self.quotient(&self.integers.coefficients()[0], 0));
            }
            let x = truncated(&x, bits);
            let unit = self.integers.term_bound(Log2Bound::of(&x)) - bits as i64;
            let units = self.integers.approximate(&x, unit, budget)?;
            if magnitude_bits(&units) >= noise + 56 {
                return Ok(self.quotient(&units, unit));
            }
            bits *= 2;
        }
    }

    /// `units · 2^unit / denominator` to within a float, in small numbers whatever its size.
    fn quotient(&self, units: &IBig, unit: i64) -> f64 {
        let [(top, top_exponent), (bottom, bottom_exponent)] =
            [units, &self.denominator].map(|value| {
                let exponent = magnitude_bits(value) as i64 - 64;
                (scale_ref(value, -exponent), exponent)
            });
        // The heads are within a factor of 2, so past this the result is 0 or infinite anyway.
        let exponent = (unit + top_exponent - bottom_exponent).clamp(-1100, 1100);
        let quotient = Rational::from_dyadic(top, exponent).over(&Rational::from_integer(bottom));
        quotient.to_f64(Rounding::Nearest)
    }
}

/// `x`, which is not zero, to at least `bits` significant bits.
fn truncated(x: &Rational, bits: usize) -> Dyadic {
    let shift = bits + magnitude_bits(x.denominator().as_ibig());
    Dyadic::new((x.numerator() << shift) / x.denominator(), -(shift as i64))
}
