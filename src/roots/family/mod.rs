//! Polynomials with interval coefficients: the tightest enclosures of all members' roots.

mod filtered;
mod monotone;
mod root_set;
#[cfg(test)]
mod tests;

pub(super) use filtered::filtered;

use super::coefficients::Coefficients;
use super::domain::Ends;
use super::{Basis, Domain, Proof, RootEnclosure, Roots};
use crate::polynomial::Exact;
use crate::simd::Cpu;
use crate::{Budget, EFloat64, Error, Limit, Rational, Result};
use alloc::vec::Vec;
use core::cmp::Ordering;
use root_set::{Component, components};

/// The polynomials whose coefficients lie between exact rational bounds.
///
/// Use it where rounding the bounds to an [`EFloat64`] would widen the answer.
///
/// ```
/// use rootbound::{Family, Proof, Rational};
/// let bounds = |lo: i32, hi: i32| (Rational::from(lo), Rational::from(hi));
/// let family = Family::monomial([bounds(-4, -1), bounds(0, 0), bounds(1, 1)])?;
/// let roots = family.roots_in(0.0..)?.list()?;
/// assert_eq!((roots[0].lo(), roots[0].hi(), roots[0].proof()), (1.0, 2.0, Proof::Unique));
/// # Ok::<(), rootbound::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Family {
    pub(super) basis: Basis,
    pub(super) bounds: Vec<(Rational, Rational)>,
}

impl Family {
    /// From the lower and upper bound of each monomial coefficient, constant term first.
    ///
    /// # Errors
    /// [`Error::NoCoefficients`], [`Error::ReversedInterval`], or [`Error::LimitExceeded`] past
    /// [`Limit::Degree`].
    pub fn monomial(bounds: impl IntoIterator<Item = (Rational, Rational)>) -> Result<Self> {
        Self::new(Basis::Monomial, bounds)
    }

    /// From the lower and upper bound of each Bernstein coefficient.
    ///
    /// # Errors
    /// As for [`Self::monomial`].
    pub fn bernstein(bounds: impl IntoIterator<Item = (Rational, Rational)>) -> Result<Self> {
        Self::new(Basis::Bernstein, bounds)
    }

    fn new(basis: Basis, bounds: impl IntoIterator<Item = (Rational, Rational)>) -> Result<Self> {
        let bounds: Vec<_> = bounds
            .into_iter()
            .take(Limit::Degree.value() as usize + 2)
            .collect();
        let degree = bounds.len().checked_sub(1).ok_or(Error::NoCoefficients)?;
        Limit::Degree.check(degree as u64)?;
        if bounds.iter().any(|(lo, hi)| lo > hi) {
            return Err(Error::ReversedInterval);
        }
        Ok(Self { basis, bounds })
    }
}

const ZERO: (Rational, Rational) = (Rational::ZERO, Rational::ZERO);

/// The roots of p − c, for every member p and every c in `level`.
///
/// That is a smaller family than the one with c taken from each Bernstein coefficient on its own,
/// which has steeper slopes, and more roots outside [0, 1].
#[inline]
pub(super) fn solve(
    basis: Basis,
    coefficients: Coefficients,
    level: EFloat64,
    ends: &Ends,
    budget: &Budget,
) -> Result<Roots<RootEnclosure>> {
    if let Some(roots) = filtered(Cpu::detect(), basis, coefficients, level, ends) {
        return Ok(Roots::Found(roots));
    }
    let level = (level.lo().rational(), level.hi().rational());
    solve_exactly(
        basis,
        &coefficients.rational_bounds(),
        &level,
        &ends.to_domain(),
        budget,
    )
}

fn solve_exactly(
    basis: Basis,
    bounds: &[(Rational, Rational)],
    level: &(Rational, Rational),
    domain: &Domain,
    budget: &Budget,
) -> Result<Roots<RootEnclosure>> {
    // The signs of the least and the greatest that each coefficient of p − c can be.
    let signs = bounds.iter().enumerate().map(|(i, (lo, hi))| {
        if basis.holds_constant(i) {
            [lo.cmp(&level.1), hi.cmp(&level.0)]
        } else {
            [lo.sign(), hi.sign()]
        }
    });
    if signs.clone().flatten().all(Ordering::is_eq) {
        return Ok(Roots::ZeroEverywhere);
    }
    let mut merged: Vec<Component> = Vec::new();
    for component in components(basis, bounds, level, domain, budget)? {
        match merged.last_mut() {
            Some(last) if last.enclosure().hi() >= component.enclosure().lo() => {
                last.extend_to(component)
            }
            _ => merged.push(component),
        }
    }
    let mut flat_places = None;
    let mut enclosures = Vec::new();
    for mut component in merged {
        // Every member is at most 0 at a root of the upper envelope, and at least 0 at a root of
        // the lower one.
        let proof = if !(component.has_lower_root && component.has_upper_root) {
            Proof::Possible
        } else if basis.allows_one_root(component.enclosure(), signs.clone()) {
            Proof::Unique
        } else {
            let places = match &mut flat_places {
                Some(places) => places,
                None => {
                    let slopes = slopes(basis, bounds);
                    flat_places.insert(components(basis, &slopes, &ZERO, domain, budget)?)
                }
            };
            // Where no member's derivative vanishes, every member is strictly monotone.
            if component.meets_any(places, budget)? {
                Proof::Exists
            } else {
                Proof::Unique
            }
        };
        enclosures.push(RootEnclosure::new(component.enclosure(), proof));
    }
    Ok(Roots::collect(enclosures))
}

/// A family that holds a positive multiple of every member's derivative.
fn slopes(basis: Basis, bounds: &[(Rational, Rational)]) -> Vec<(Rational, Rational)> {
    let slope = |power: usize| {
        let (before, (lo, hi)) = (&bounds[power - 1], &bounds[power]);
        match basis {
            Basis::Monomial => (lo * Rational::from(power), hi * Rational::from(power)),
            Basis::Bernstein => (lo - &before.1, hi - &before.0),
        }
    };
    (1..bounds.len()).map(slope).collect()
}
