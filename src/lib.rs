//! Verified numerics: intervals, Bernstein polynomials, real roots and Bézier curves.
#![cfg_attr(not(any(feature = "std", test)), no_std)]

extern crate alloc;

mod big;
mod budget;
mod curve;
mod error;
mod interval;
mod limits;
#[cfg(test)]
#[path = "../tests/oracle/mod.rs"]
mod oracle;
mod polynomial;
mod roots;
#[allow(unsafe_code)]
mod simd;

pub use big::{Rational, Rounding};
pub use budget::Budget;
pub use curve::*;
pub use error::{Error, Result};
pub use interval::*;
pub use limits::Limit;
pub use polynomial::*;
pub use roots::*;
