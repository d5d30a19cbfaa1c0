//! Big numbers: exact rationals, their text and their rounding.

mod decimal;
mod parse;
mod rational;
mod rounding;

pub use rational::Rational;
pub use rounding::Rounding;
pub(crate) use rounding::{decompose, round_dyadic};
