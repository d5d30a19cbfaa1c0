//! The sign of a polynomial on a range.

use super::envelope::{Branch, Envelopes};
use crate::algebraic::SignChart;
use crate::{Budget, Result};
use core::cmp::Ordering::{self, Equal, Greater, Less};

/// What is proven about the values of a polynomial on a range. With interval coefficients, it is
/// proven of the values of all members together.
///
/// ```
/// use rootbound::{BernsteinPolynomial, Sign};
/// let sign = |middle| BernsteinPolynomial::new([1.0, middle, 1.0])?.sign(0.0..=1.0);
/// assert_eq!(sign(-1.0 + f64::EPSILON)?, Sign::Positive);
/// assert_eq!(sign(-1.0)?, Sign::NonNegative);
/// assert_eq!(sign(-1.0 - f64::EPSILON)?, Sign::Mixed);
/// # Ok::<(), rootbound::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Sign {
    /// Every value is above zero.
    Positive,
    /// None is below zero, some are zero and some are above.
    NonNegative,
    /// Every value is zero.
    Zero,
    /// None is above zero, some are zero and some are below.
    NonPositive,
    /// Every value is below zero.
    Negative,
    /// Both signs are taken; with interval coefficients, by each member.
    Mixed,
    /// Both signs are taken in a family, but it is not proven that each member takes both. Exact
    /// coefficients never get this answer.
    Undecided,
}

/// Whether an envelope is somewhere negative, zero and positive.
fn signs_taken(branches: &[Branch], budget: &Budget) -> Result<[bool; 3]> {
    let mut taken = [false; 3];
    for branch in branches {
        let chart = SignChart::new(&branch.numerator, &branch.domain, budget)?;
        for (taken, sign) in taken.iter_mut().zip([Less, Equal, Greater]) {
            *taken |= chart.takes(sign);
        }
    }
    Ok(taken)
}

pub(super) fn find(envelopes: &Envelopes, budget: &Budget) -> Result<Sign> {
    let lower = signs_taken(envelopes.side(Ordering::Less), budget)?;
    let upper = match envelopes {
        Envelopes::Single(_) => lower,
        Envelopes::Family { upper, .. } => signs_taken(upper, budget)?,
    };
    Ok(match (lower, upper) {
        ([false, ..], [.., false]) => Sign::Zero,
        ([false, false, _], _) => Sign::Positive,
        ([false, true, _], _) => Sign::NonNegative,
        (_, [_, false, false]) => Sign::Negative,
        (_, [_, true, false]) => Sign::NonPositive,
        ([.., true], [true, ..]) => Sign::Mixed,
        _ => Sign::Undecided,
    })
}
