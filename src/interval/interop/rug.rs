//! Conversions with `rug`: exact for rationals, and the tightest enclosure for intervals.

use crate::{EFloat64, Error, Rational, Result};
use dashu_int::{IBig, Sign, UBig};
use rug::float::Round;
use rug::integer::Order;
use rug::{Float, Integer};

fn magnitude(value: &Integer) -> UBig {
    UBig::from_le_bytes(&value.to_digits(Order::Lsf))
}

fn signed(value: &Integer) -> IBig {
    let sign = if value.is_negative() {
        Sign::Negative
    } else {
        Sign::Positive
    };
    IBig::from_parts(sign, magnitude(value))
}

impl From<&Integer> for Rational {
    fn from(value: &Integer) -> Self {
        Self::from_integer(signed(value))
    }
}

impl From<&rug::Rational> for Rational {
    fn from(value: &rug::Rational) -> Self {
        Self::from_parts(signed(value.numer()), magnitude(value.denom()))
    }
}

impl From<&Rational> for rug::Rational {
    fn from(value: &Rational) -> Self {
        let numerator = Integer::from_digits(value.numerator().as_sign_words().1, Order::Lsf);
        let denominator = Integer::from_digits(value.denominator().as_words(), Order::Lsf);
        let magnitude = Self::from((numerator, denominator));
        if value.sign().is_lt() {
            -magnitude
        } else {
            magnitude
        }
    }
}

impl From<&Integer> for EFloat64 {
    /// The tightest enclosure.
    fn from(value: &Integer) -> Self {
        Rational::from(value).into()
    }
}

impl From<&rug::Rational> for EFloat64 {
    /// The tightest enclosure.
    fn from(value: &rug::Rational) -> Self {
        Rational::from(value).into()
    }
}

impl TryFrom<&Float> for EFloat64 {
    type Error = Error;

    /// The tightest enclosure, or [`Error::NonFiniteNumber`].
    fn try_from(value: &Float) -> Result<Self> {
        if !value.is_finite() {
            return Err(Error::NonFiniteNumber);
        }
        Self::new(
            value.to_f64_round(Round::Down),
            value.to_f64_round(Round::Up),
        )
    }
}

impl From<EFloat64> for (Float, Float) {
    /// [`lo`](EFloat64::lo) and [`hi`](EFloat64::hi), exactly, with 53 bits of precision.
    fn from(interval: EFloat64) -> Self {
        [interval.lo(), interval.hi()]
            .map(|bound| Float::with_val(f64::MANTISSA_DIGITS, bound))
            .into()
    }
}
