//! Sizes past which input is refused, so that no call exhausts memory.

use crate::{Error, Result};
use alloc::vec::Vec;
use core::fmt;

/// A size limit. Later releases may raise a limit, never lower it.
///
/// ```
/// use rootbound::{Error, Limit, Rational};
/// assert_eq!("1e999999999".parse::<Rational>(), Err(Error::LimitExceeded(Limit::Exponent)));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Limit {
    /// The degree of a polynomial or curve.
    Degree,
    /// The digits of one number, read or asked for.
    Digits,
    /// The magnitude of the exponent written after `e` or `p` in a number.
    Exponent,
    /// The bytes that one step of a computation holds, in big numbers or in boxes.
    Memory,
    /// The levels of brackets or powers in a formula.
    Nesting,
    /// The numbers and operators in one formula or list.
    Symbols,
    /// The machine-word operations that reading and multiplying out one text is estimated to take.
    Expansion,
    /// The points inside segments at which a boolean operation on paths has to cut.
    Crossings,
}

impl Limit {
    /// The largest value allowed.
    #[must_use]
    pub const fn value(self) -> u64 {
        match self {
            Self::Degree | Self::Digits | Self::Exponent => 1_000_000,
            Self::Memory => 1 << 28,
            Self::Nesting => 1000,
            Self::Crossings => 5_000_000,
            Self::Symbols => 8_000_000,
            Self::Expansion => 20_000_000_000,
        }
    }

    #[inline]
    pub(crate) fn check(self, value: u64) -> Result<()> {
        if value <= self.value() {
            Ok(())
        } else {
            Err(Error::LimitExceeded(self))
        }
    }
}

impl fmt::Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let max = self.value();
        match self {
            Self::Degree => write!(f, "degree {max}"),
            Self::Digits => write!(f, "{max} digits in a number"),
            Self::Exponent => write!(f, "{max} for the exponent of a number"),
            Self::Memory => write!(f, "{} MiB of memory for one step", max >> 20),
            Self::Crossings => write!(f, "{max} crossings of outlines"),
            Self::Nesting => write!(f, "{max} levels of nesting"),
            Self::Symbols => write!(f, "{max} numbers and operators in one input"),
            Self::Expansion => write!(f, "{max:e} operations to multiply out one input"),
        }
    }
}

/// The list, if it has this length. An endless one is refused too: its surplus is counted only so far.
pub(crate) fn exactly<T>(items: impl IntoIterator<Item = T>, expected: usize) -> Result<Vec<T>> {
    const LONGEST_SURPLUS: usize = 1 << 20;
    let mut items = items.into_iter().fuse();
    let list: Vec<T> = items.by_ref().take(expected).collect();
    let found = list.len() + items.take(LONGEST_SURPLUS).count();
    if found != expected {
        return Err(Error::LengthMismatch { expected, found });
    }
    Ok(list)
}
