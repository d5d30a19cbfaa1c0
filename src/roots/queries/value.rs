//! The value of a polynomial at an algebraic number, to the last bit.

use crate::big::{Dyadic, IntPoly, Log2Bound, bit_length, magnitude_bits, word_cost};
use crate::polynomial::{Exact, Number};
use crate::roots::{Basis, ExactRoot};
use crate::{Budget, EFloat64, Rational, Result, Rounding};
use alloc::vec::Vec;
use core::cmp::Ordering;

/// `integers · scale`, with a positive scale.
pub(super) struct ExactPolynomial {
    pub(super) integers: IntPoly,
    scale: Rational,
}

impl ExactPolynomial {
    pub(super) fn new(basis: Basis, mut values: Vec<Rational>, budget: &Budget) -> Result<Self> {
        Rational::check_memory(&values, values.len(), 0)?;
        let size: u64 = values.iter().map(|value| word_cost(value.bit_size())).sum();
        let denominators = values.iter().filter(|value| !value.is_integer()).count();
        budget.spend(size.saturating_mul(1 + denominators as u64 / 16))?;
        let scale = Rational::clear_denominators(&mut values).unwrap_or(Rational::ONE);
        // With no denominator left to clear, this does not scale them again.
        let integers = basis.to_integers(&values, budget)?;
        Ok(Self { integers, scale })
    }

    /// A positive multiple of this polynomial less a finite float.
    pub(super) fn minus(&self, level: f64) -> IntPoly {
        let level = level.rational().over(&self.scale);
        let constant = |value| IntPoly::new(Vec::from([value]));
        &(&self.integers * &constant(level.denominator().clone().into()))
            - &constant(level.numerator().clone())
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
            let value = if x.is_zero() {
                Rational::from_integer(self.integers.coefficients()[0].clone())
            } else {
                let x = truncated(&x, bits);
                let unit = self.integers.term_bound(Log2Bound::of(&x)) - bits as i64;
                let units = self.integers.approximate(&x, unit, budget)?;
                if magnitude_bits(&units) < noise + 56 {
                    bits *= 2;
                    continue;
                }
                Rational::from_dyadic(units, unit)
            };
            return Ok((value * &self.scale).to_f64(Rounding::Nearest));
        }
    }
}

/// `x`, which is not zero, to at least `bits` significant bits.
fn truncated(x: &Rational, bits: usize) -> Dyadic {
    let shift = bits + magnitude_bits(x.denominator().as_ibig());
    Dyadic::new((x.numerator() << shift) / x.denominator(), -(shift as i64))
}
