//! Numbers that cannot overflow, for work with binomials: past degree 1029 they overflow `f64`.

use super::lanes::Lane;
use super::{Number, Real};
use crate::{EFloat64, Rational};

/// A number of unlimited range, exact or enclosed.
pub(crate) trait Wide: Clone {
    fn of(count: usize) -> Self;

    fn sum(&self, other: &Self) -> Self;

    fn product(&self, other: &Self) -> Self;

    /// The divisor must be positive.
    fn quotient(&self, divisor: &Self) -> Self;

    /// As [`Number::clear_denominators`].
    fn clear_denominators(_values: &mut [Self]) -> Option<Self> {
        None
    }
}

/// C(n, 0), …, C(n, n).
pub(super) fn binomials<W: Wide>(n: usize) -> Lane<W> {
    let mut row = Lane::from_elem(W::of(1), n + 1);
    // Mirroring halves the work, and keeps the far end as exact as the near one.
    for k in 1..=n / 2 {
        row[k] = row[k - 1].product(&W::of(n + 1 - k)).quotient(&W::of(k));
        row[n - k] = row[k].clone();
    }
    row
}

impl Wide for Rational {
    fn of(count: usize) -> Self {
        count.into()
    }

    fn sum(&self, other: &Self) -> Self {
        self.plus(other)
    }

    fn product(&self, other: &Self) -> Self {
        self.times(other)
    }

    fn quotient(&self, divisor: &Self) -> Self {
        self.over(divisor)
    }

    fn clear_denominators(values: &mut [Self]) -> Option<Self> {
        Number::clear_denominators(values)
    }
}

/// 2²⁵⁶.
const RADIX: f64 = f64::from_bits((1023 + 256) << 52);

/// `mantissa · RADIX^exponent`. Every step is an interval operation, so results enclose whatever
/// the scaling; it only keeps them narrow.
#[derive(Clone, Copy, Debug)]
pub(crate) struct WideInterval {
    /// Zero, unbounded, or of magnitude in [1/RADIX, RADIX].
    mantissa: EFloat64,
    exponent: i64,
}

impl WideInterval {
    #[inline]
    pub(super) fn new(mut mantissa: EFloat64, mut exponent: i64) -> Self {
        while mantissa.mag() > RADIX && mantissa.is_finite_scalar() {
            (mantissa, exponent) = (mantissa * (1.0 / RADIX), exponent + 1);
        }
        while mantissa.mag() < 1.0 / RADIX && mantissa != EFloat64::ZERO {
            (mantissa, exponent) = (mantissa * RADIX, exponent - 1);
        }
        Self { mantissa, exponent }
    }

    /// The value in units of `RADIX^exponent`.
    #[inline]
    pub(super) fn in_units(self, exponent: i64) -> EFloat64 {
        let shift = self.exponent - exponent;
        let step = if shift > 0 { RADIX } else { 1.0 / RADIX };
        // Nine steps cross the whole range of `f64`. After them each bound is 0, infinite, or the
        // extreme float that further steps would round back to.
        (0..shift.abs().min(9)).fold(self.mantissa, |value, _| value * step)
    }
}

impl Wide for WideInterval {
    #[inline]
    fn of(count: usize) -> Self {
        Self {
            mantissa: EFloat64::count(count),
            exponent: 0,
        }
    }

    #[inline]
    fn sum(&self, other: &Self) -> Self {
        // The exponent of a zero says nothing about size.
        let exponent = if self.mantissa == EFloat64::ZERO {
            other.exponent
        } else if other.mantissa == EFloat64::ZERO {
            self.exponent
        } else {
            self.exponent.max(other.exponent)
        };
        Self::new(self.in_units(exponent) + other.in_units(exponent), exponent)
    }

    #[inline]
    fn product(&self, other: &Self) -> Self {
        Self::new(
            self.mantissa * other.mantissa,
            self.exponent + other.exponent,
        )
    }

    #[inline]
    fn quotient(&self, divisor: &Self) -> Self {
        Self::new(
            self.mantissa / divisor.mantissa,
            self.exponent - divisor.exponent,
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::oracle::{encloses, exact};

    #[test]
    fn narrowing_encloses_at_every_exponent() {
        for mantissa in [1.0 / RADIX, 1.0, RADIX, -RADIX] {
            for exponent in -12..=12 {
                let value = WideInterval::new(mantissa.interval(), exponent.into()).in_units(0);
                let truth = exact(mantissa) << (256_i32 * exponent);
                assert!(
                    encloses(value.lo(), value.hi(), &truth),
                    "{mantissa} {exponent}"
                );
            }
        }
    }
}
