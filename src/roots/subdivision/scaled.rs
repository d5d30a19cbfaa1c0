//! Intervals with an exponent of their own, so that no power or binomial overflows.

use crate::big::{decompose, magnitude_bits};
use crate::{EFloat64, Rational};
use core::ops::{Add, Mul, Neg, Sub};
use dashu_int::ops::BitTest;

/// Values are kept near `2^TOP`: far from underflow, with room above for sums.
pub(super) const TOP: i64 = 900;

/// `⌊log₂ |x|⌋` of a finite float, unless it is zero.
pub(super) fn size(x: f64) -> Option<i64> {
    let (mantissa, exponent) = decompose(x);
    Some(exponent + i64::from(mantissa.unsigned_abs().checked_ilog2()?))
}

/// An enclosure of `value · 2^exponent`, exact unless it underflows or overflows.
pub(super) fn shift(mut value: EFloat64, exponent: i64) -> EFloat64 {
    // A shift of 2,200 takes every float out of range, so a longer one has the same enclosure.
    let mut left = exponent.clamp(-2200, 2200);
    while left != 0 {
        let step = left.clamp(-1022, 1023);
        value *= f64::from_bits(((step + 1023) as u64) << 52);
        left -= step;
    }
    value
}

/// The bounded interval `value · 2^exponent`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Scaled {
    /// Zero, or with a magnitude of size `TOP`.
    pub(super) value: EFloat64,
    pub(super) exponent: i64,
}

impl Scaled {
    /// Its exponent is below every other, so that it never sets the scale of a sum.
    pub(super) const ZERO: Self = Self {
        value: EFloat64::ZERO,
        exponent: i64::MIN / 4,
    };

    pub(super) fn new(value: EFloat64, exponent: i64) -> Self {
        size(value.mag()).map_or(Self::ZERO, |size| Self {
            value: shift(value, TOP - size),
            exponent: exponent + size - TOP,
        })
    }

    /// An enclosure of the numbers from `lo` to `hi`, however large or small they are.
    pub(super) fn from_bounds(lo: &Rational, hi: &Rational) -> Self {
        let rough_size =
            |x: &Rational| magnitude_bits(x.numerator()) as i64 - x.denominator().bit_len() as i64;
        let sizes = [lo, hi]
            .into_iter()
            .filter(|x| !x.is_zero())
            .map(rough_size);
        let exponent = sizes.max().unwrap_or(0) - TOP;
        let (lo, _) = lo.scaled_f64_bounds(-exponent);
        let (_, hi) = hi.scaled_f64_bounds(-exponent);
        Self::new(EFloat64::from_bounds(lo, hi), exponent)
    }

    /// An enclosure in units of `2^exponent`.
    pub(super) fn in_units_of(self, exponent: i64) -> EFloat64 {
        shift(self.value, self.exponent - exponent)
    }

    pub(super) fn is_zero(self) -> bool {
        self.value == EFloat64::ZERO
    }
}

impl From<EFloat64> for Scaled {
    /// The interval must be bounded.
    fn from(value: EFloat64) -> Self {
        Self::new(value, 0)
    }
}

impl Add for Scaled {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        let exponent = self.exponent.max(other.exponent);
        Self::new(
            self.in_units_of(exponent) + other.in_units_of(exponent),
            exponent,
        )
    }
}

impl Neg for Scaled {
    type Output = Self;
    fn neg(self) -> Self {
        Self {
            value: -self.value,
            ..self
        }
    }
}

impl Sub for Scaled {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self.add(-other)
    }
}

impl Mul for Scaled {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        Self::new(
            self.value * shift(other.value, -TOP),
            self.exponent + other.exponent + TOP,
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bounds_of_any_size_are_rounded_outward_once() {
        let power = |exponent| Rational::from_dyadic(1.into(), exponent);
        let third = Rational::new(1, 3).unwrap();
        for exponent in [-5000, -1074, 0, 1024, 5000] {
            let large = &third * power(exponent);
            for gap in [0, 60, 1950, 4000] {
                let small = &large * power(-gap);
                for (lo, hi) in [(&small, &large), (&-&large, &small), (&-&large, &-&small)] {
                    let scaled = Scaled::from_bounds(lo, hi);
                    let [lo, hi] = [lo, hi].map(|x| EFloat64::from(x * power(-scaled.exponent)));
                    assert!(scaled.value.lo() <= lo.lo() && hi.hi() <= scaled.value.hi());
                    assert_eq!(scaled.value.mag(), lo.hull(hi).mag());
                }
            }
        }
    }
}
