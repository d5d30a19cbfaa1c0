//! Reading and printing intervals.

use super::EFloat64;
use crate::{Error, Rational, Result, Rounding};
use core::{fmt, str::FromStr};

impl FromStr for EFloat64 {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let inner = text.trim().trim_start_matches('[').trim_end_matches(']');
        let (lo, hi) = inner.split_once(',').unwrap_or((inner, inner));
        let (lo, hi): (Rational, Rational) = (lo.trim().parse()?, hi.trim().parse()?);
        if lo > hi {
            return Err(Error::ReversedInterval);
        }
        Self::new(lo.to_f64(Rounding::Down), hi.to_f64(Rounding::Up))
    }
}

impl fmt::Display for EFloat64 {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_empty() {
            return f.write_str("[empty]");
        }
        let bound = |value: f64, rounding| match Rational::try_from(value) {
            Ok(exact) => exact.to_decimal(17, rounding),
            Err(_) => alloc::format!("{value}"),
        };
        write!(
            f,
            "[{}, {}]",
            bound(self.lo(), Rounding::Down),
            bound(self.hi(), Rounding::Up)
        )
    }
}

impl fmt::Debug for EFloat64 {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "[{:?}, {:?}]", self.lo(), self.hi())
    }
}
