//! Values of polynomials at an algebraic number in [0, 1], to any precision and to the last bit.

use super::curve::scaled;
use crate::big::{IntPoly, bit_length, check_memory, product_cost, round_dyadic};
use crate::{Budget, EFloat64, ExactRoot, Rational, Result, Rounding};
use core::cmp::Ordering;
use dashu_int::IBig;
use dashu_int::ops::{SquareRoot, UnsignedAbs};

/// The precision that is tried first: a float's, and room for cancellation.
pub(super) const FIRST_PRECISION: usize = 96;

/// A number of [0, 1] in units of `2^−bits`, itself in [0, 1] and off by at most 2 units.
pub(super) struct Fixed {
    units: IBig,
    bits: usize,
}

impl Fixed {
    pub(super) fn new(root: &mut ExactRoot, bits: usize, budget: &Budget) -> Result<Self> {
        check_memory(16, bits as u64)?;
        root.refine_bits(bits, budget)?;
        let (lo, _) = root.bounds();
        budget.spend(product_cost(1, bits as u64, lo.bit_size()))?;
        let units = (lo.numerator() << bits) / lo.denominator();
        Ok(Self { units, bits })
    }

    /// One step of Horner's rule, which truncates by less than a unit.
    pub(super) fn times(&self, value: IBig) -> IBig {
        (value * &self.units) >> self.bits
    }

    /// The polynomial's value in the same units. With n coefficients below 2ʰ, its derivative is
    /// below n²·2ʰ/2, so the error is below n²·2ʰ + n units.
    pub(super) fn value(&self, polynomial: &IntPoly, budget: &Budget) -> Result<IBig> {
        let (coefficients, bits) = (polynomial.coefficients(), self.bits as u64);
        budget.spend(product_cost(
            coefficients.len(),
            bits + polynomial.height(),
            bits,
        ))?;
        Ok((coefficients.iter()).rfold(IBig::ZERO, |sum, c| self.times(sum) + (c << self.bits)))
    }

    /// Bounds on the polynomial's value at the true number.
    fn bounds(&self, polynomial: &IntPoly, budget: &Budget) -> Result<[IBig; 2]> {
        let value = self.value(polynomial, budget)?;
        let count = polynomial.coefficients().len() as u64;
        let error = IBig::ONE << (polynomial.height() as usize + 2 * bit_length(count) as usize);
        Ok([&value - &error, value + error])
    }
}

/// A quotient of two polynomials, to be taken at a root where the denominator is positive.
#[derive(Clone, Copy)]
pub(in crate::curve::intersect) struct Quotient<'a>(
    pub(in crate::curve::intersect) &'a IntPoly,
    pub(in crate::curve::intersect) &'a IntPoly,
);

impl Quotient<'_> {
    /// The tightest enclosure of the value at `root`.
    pub(in crate::curve::intersect) fn tightest(
        self,
        root: &mut ExactRoot,
        budget: &Budget,
    ) -> Result<EFloat64> {
        self.round(false, root, budget)
    }

    /// The tightest enclosure of the square root of the value, which must not be negative.
    pub(in crate::curve::intersect) fn tightest_sqrt(
        self,
        root: &mut ExactRoot,
        budget: &Budget,
    ) -> Result<EFloat64> {
        self.round(true, root, budget)
    }

    /// Narrows bounds until at most one float is between them, and compares with that one exactly.
    fn round(self, sqrt: bool, root: &mut ExactRoot, budget: &Budget) -> Result<EFloat64> {
        let (mut bits, mut may_be_zero) = (FIRST_PRECISION, true);
        loop {
            if let Some(mut bounds) = self.bounds(root, bits, budget)? {
                // Floats crowd around zero, so bounds would take a thousand bits to single it out.
                if may_be_zero && bounds[0] <= IBig::ZERO && IBig::ZERO <= bounds[1] {
                    if root.sign_of(self.0, budget)?.is_eq() {
                        return Ok(EFloat64::ZERO);
                    }
                    may_be_zero = false;
                }
                if sqrt {
                    let floor = |x: IBig| (x.max(IBig::ZERO).unsigned_abs() << bits).sqrt();
                    let [lo, hi] = bounds.map(floor);
                    bounds = [lo.into(), (hi + 1_u8).into()];
                }
                let first = round_dyadic(&bounds[0], -(bits as i64), Rounding::Up);
                let last = round_dyadic(&bounds[1], -(bits as i64), Rounding::Down);
                if first > last {
                    return Ok(EFloat64::from_bounds(last, first));
                }
                if first == last {
                    let float = Rational::try_from(first)?;
                    let pivot = if sqrt { &float * &float } else { float };
                    return Ok(match self.compare(&pivot, root, budget)? {
                        Ordering::Less => EFloat64::from_bounds(first.next_down(), first),
                        Ordering::Equal => EFloat64::from_bounds(first, first),
                        Ordering::Greater => EFloat64::from_bounds(first, first.next_up()),
                    });
                }
            }
            bits *= 2;
        }
    }

    /// Bounds in units of `2^−bits`, unless that is too coarse to keep the denominator from zero.
    fn bounds(
        self,
        root: &mut ExactRoot,
        bits: usize,
        budget: &Budget,
    ) -> Result<Option<[IBig; 2]>> {
        let x = Fixed::new(root, bits, budget)?;
        let ([lo, hi], [least, most]) = (x.bounds(self.0, budget)?, x.bounds(self.1, budget)?);
        if least <= IBig::ZERO {
            return Ok(None);
        }
        let below = if lo < IBig::ZERO { &least } else { &most };
        let above = if hi < IBig::ZERO { &most } else { &least };
        Ok(Some([
            (lo << bits) / below - IBig::ONE,
            (hi << bits) / above + IBig::ONE,
        ]))
    }

    fn compare(self, pivot: &Rational, root: &mut ExactRoot, budget: &Budget) -> Result<Ordering> {
        let left = scaled(self.0, pivot.denominator().as_ibig());
        root.sign_of(&(&left - &scaled(self.1, pivot.numerator())), budget)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::budget::UNLIMITED;

    #[test]
    fn bounds_hold_a_steep_polynomial_at_the_true_number() {
        let (a, b) = (IBig::from(1000), IBig::from(999));
        let mut coefficients = alloc::vec![IBig::ZERO; 101];
        (coefficients[0], coefficients[100]) = (-b.pow(100), a.pow(100));
        let mut root = ExactRoot::from_rational("999/1000".parse().unwrap());
        let x = Fixed::new(&mut root, FIRST_PRECISION, &UNLIMITED).unwrap();
        let [lo, hi] = x.bounds(&IntPoly::new(coefficients), &UNLIMITED).unwrap();
        assert!(lo <= IBig::ZERO && IBig::ZERO <= hi);
    }
}
