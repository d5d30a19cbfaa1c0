//! The kinds of number that a graph is evaluated in.

mod big;
mod double_double;
mod floats;
mod formulas;
mod preimage;
mod regularity;
#[cfg(test)]
mod tests;

pub(crate) use {big::BigInterval, double_double::DoubleDouble};

use super::primitive::{Binary, Regularity, Unary};
use crate::{EFloat64, Rational};
use core::cmp::Ordering;

/// A set of real numbers. An operation's result holds its value at every member of the operands
/// where it is defined, and comes with what is proven of the operation on all those members.
pub(crate) trait Enclosure: Clone {
    /// How precise results are to be, where that is a choice.
    type Precision: Copy;

    fn from_rational(value: &Rational, precision: Self::Precision) -> Self;

    fn from_floats(range: EFloat64, precision: Self::Precision) -> Self;

    fn pi(precision: Self::Precision) -> Self;

    /// Rounded outward. Empty only if the set is.
    fn to_floats(&self) -> EFloat64;

    /// The sign that all members have, if there are any. Underflow does not hide it.
    fn common_sign(&self) -> Option<Ordering>;

    fn unary(&self, operation: Unary) -> (Self, Regularity);

    fn binary(&self, operation: Binary, other: &Self) -> (Self, Regularity);
}
