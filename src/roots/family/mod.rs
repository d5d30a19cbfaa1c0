//! Polynomials with interval coefficients: the tightest enclosures of all members' roots.

mod root_set;

use super::search::{Coefficients, shorthands};
use super::{Basis, ClosedRange, Domain, Proof, RootEnclosure, RootSearch, Roots};
use crate::{Budget, Error, Limit, Rational, Result};
use alloc::vec::Vec;
use root_set::{Component, components};

/// The polynomials whose coefficients lie between exact rational bounds.
///
/// Use it where rounding the bounds to an [`EFloat64`](crate::EFloat64) would widen the answer.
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
    basis: Basis,
    bounds: Vec<(Rational, Rational)>,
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

    shorthands! { RootEnclosure,
        /// The tightest enclosures of every member's roots, ascending and disjoint: on the real
        /// line in the monomial basis, and in [0, 1] in the Bernstein basis.
    }

    /// A search for roots with more options.
    pub fn search(&self) -> RootSearch<'_, RootEnclosure> {
        RootSearch::new(self.basis, Coefficients::Bounds(&self.bounds))
    }
}

pub(super) fn solve(
    basis: Basis,
    bounds: &[(Rational, Rational)],
    domain: &Domain,
    budget: &Budget,
) -> Result<Roots<RootEnclosure>> {
    if bounds.iter().all(|(lo, hi)| lo.is_zero() && hi.is_zero()) {
        return Ok(Roots::ZeroEverywhere);
    }
    let mut merged: Vec<Component> = Vec::new();
    for component in components(basis, bounds, domain, budget)? {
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
        } else if descartes_allows_one_root(basis, bounds, &component) {
            Proof::Unique
        } else {
            let places = match &mut flat_places {
                Some(places) => places,
                None => {
                    flat_places.insert(components(basis, &slopes(basis, bounds), domain, budget)?)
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
    let pairs = bounds.iter().zip(&bounds[1..]).zip(1_usize..);
    let slope =
        |((before, (lo, hi)), power): ((&(Rational, Rational), &(Rational, Rational)), usize)| {
            match basis {
                Basis::Monomial => (lo * Rational::from(power), hi * Rational::from(power)),
                Basis::Bernstein => (lo - &before.1, hi - &before.0),
            }
        };
    pairs.map(slope).collect()
}

/// Whether Descartes' rule allows each member just one root in an open range around `component`:
/// (0, 1) in the Bernstein basis, or a half-line in the monomial basis.
fn descartes_allows_one_root(
    basis: Basis,
    bounds: &[(Rational, Rational)],
    component: &Component,
) -> bool {
    let (lo, hi) = (component.enclosure().lo(), component.enclosure().hi());
    let reflect = match basis {
        Basis::Bernstein if lo > 0.0 && hi < 1.0 => false,
        Basis::Monomial if lo > 0.0 || hi < 0.0 => hi < 0.0,
        _ => return false,
    };
    // The most sign changes of any member so far that ends on a negative, or a positive, term.
    let (mut negative, mut positive) = (None::<usize>, None::<usize>);
    for (i, (lo, hi)) in bounds.iter().enumerate() {
        let (mut below, mut above) = (lo.sign().is_lt(), hi.sign().is_gt());
        if reflect && i % 2 == 1 {
            (below, above) = (above, below);
        }
        let after = |other: Option<usize>| other.map_or(0, |changes| changes + 1);
        (negative, positive) = (
            negative.max(below.then(|| after(positive))),
            positive.max(above.then(|| after(negative))),
        );
    }
    let holds_zero_polynomial = bounds
        .iter()
        .all(|(lo, hi)| lo.sign().is_le() && hi.sign().is_ge());
    negative.max(positive) <= Some(1) && !holds_zero_polynomial
}
