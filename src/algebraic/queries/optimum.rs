//! The global minimum and maximum.
//!
//! `side` is `Less` for a minimum and `Greater` for a maximum.

use super::envelope::{Branch, Envelopes};
use crate::algebraic::SignChart;
use crate::polynomial::Exact;
use crate::roots::{Domain, ExactRoot};
use crate::{Budget, EFloat64, Rational, Result};
use alloc::vec::Vec;
use core::cmp::Ordering;

/// The minimum or maximum of a polynomial on a range.
///
/// ```
/// use rootbound::Polynomial;
/// let p = Polynomial::new([1.0, 0.0, -4.0, 0.0, 1.0])?; // x⁴ − 4x² + 1
/// let minimum = p.minimum(..)?.expect("bounded below");
/// assert_eq!((minimum.value().lo(), minimum.value().hi()), (-3.0, -3.0));
/// assert_eq!(minimum.parameters().len(), 2); // ±√2
/// assert_eq!(p.maximum(..)?, None);
/// # Ok::<(), rootbound::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Optimum {
    value: EFloat64,
    parameters: Vec<EFloat64>,
}

impl Optimum {
    /// For exact coefficients, the tightest enclosure of the value. For intervals, an enclosure of
    /// the optimum of every member.
    #[must_use]
    pub fn value(&self) -> EFloat64 {
        self.value
    }

    /// Ascending enclosures that cover every parameter at which the optimum is taken, by any member.
    ///
    /// For exact coefficients they are the tightest enclosures of each local optimum whose value
    /// lies in [`value`](Self::value) as the global one does, so ties are never lost. A constant
    /// gives the whole range.
    #[must_use]
    pub fn parameters(&self) -> &[EFloat64] {
        &self.parameters
    }
}

pub(super) fn find(
    envelopes: &Envelopes,
    side: Ordering,
    budget: &Budget,
) -> Result<Option<Optimum>> {
    let outer = envelopes.side(side);
    let Some(optimum) = of_branches(outer, side, budget)? else {
        return Ok(None);
    };
    if let Envelopes::Single(_) = envelopes {
        return Ok(Some(optimum));
    }
    // Every member lies between the envelopes, and so does its optimum. It can only be taken where
    // the outer envelope reaches as far as the inner one's optimum.
    let Some(inner) = of_branches(envelopes.side(side.reverse()), side, budget)? else {
        return Ok(None);
    };
    let value = optimum.value.hull(inner.value);
    let level = if side.is_lt() { value.hi() } else { value.lo() };
    let mut parameters: Vec<EFloat64> = Vec::new();
    for branch in outer {
        for range in reaching(branch, level, side, budget)? {
            match parameters.last_mut() {
                Some(last) if last.hi() >= range.lo() => *last = last.hull(range),
                _ => parameters.push(range),
            }
        }
    }
    Ok(Some(Optimum { value, parameters }))
}

fn of_branches(branches: &[Branch], side: Ordering, budget: &Budget) -> Result<Option<Optimum>> {
    let mut best: Option<Optimum> = None;
    for branch in branches {
        let Some(candidates) = local_optima(branch, side, budget)? else {
            return Ok(None);
        };
        for (mut place, enclosure) in candidates {
            let value = branch.values().tightest(&mut place, budget)?;
            // Tightest enclosures are in the order of their numbers.
            let key = |value: EFloat64| (value.lo(), value.hi());
            match &mut best {
                Some(best) if best.value == value => best.parameters.push(enclosure),
                Some(best) if key(value).partial_cmp(&key(best.value)) != Some(side) => {}
                _ => {
                    best = Some(Optimum {
                        value,
                        parameters: Vec::from([enclosure]),
                    })
                }
            }
        }
    }
    Ok(best)
}

/// Each with the enclosure to report, ascending. `None` if the values run off to infinity.
fn local_optima(
    branch: &Branch,
    side: Ordering,
    budget: &Budget,
) -> Result<Option<Vec<(ExactRoot, EFloat64)>>> {
    let slopes = SignChart::new(&branch.numerator.derivative(), &branch.domain, budget)?;
    if slopes.signs[0].is_eq() {
        let anywhere = ExactRoot::from_rational(Rational::ZERO);
        return Ok(Some(Vec::from([(anywhere, enclosure(&branch.domain))])));
    }
    // Towards an optimum the slope has the sign `side`, and beyond it the other.
    let (towards, beyond) = (Some(side), Some(side.reverse()));
    let end = |end: &Option<Rational>| end.clone().map(ExactRoot::from_rational);
    let mut places = Vec::new();
    if slopes.sign_inside(0) == beyond {
        places.push(end(&branch.domain.lo));
    }
    for (i, root) in slopes.roots.iter().enumerate() {
        if slopes.sign_inside(i) != beyond && slopes.sign_inside(i + 1) != towards {
            places.push(Some(root.clone()));
        }
    }
    if slopes.sign_inside(slopes.roots.len()) == towards {
        places.push(end(&branch.domain.hi));
    }
    let with_enclosure = |place: Option<ExactRoot>| {
        let enclosure = place.as_ref()?.enclosure();
        Some((place?, enclosure))
    };
    Ok(places.into_iter().map(with_enclosure).collect())
}

/// Enclosures of where the branch is at `level` or on that `side` of it, ascending.
fn reaching(branch: &Branch, level: f64, side: Ordering, budget: &Budget) -> Result<Vec<EFloat64>> {
    let whole = enclosure(&branch.domain);
    if !level.is_finite() {
        return Ok(Vec::from([whole]));
    }
    let chart = SignChart::new(
        &branch.values().minus(&level.rational()),
        &branch.domain,
        budget,
    )?;
    let (mut ranges, mut start) = (Vec::new(), whole.lo());
    for gap in 0..chart.signs.len() {
        let root = chart.roots.get(gap).map(ExactRoot::enclosure);
        if chart
            .sign_inside(gap)
            .is_some_and(|sign| sign != side.reverse())
        {
            ranges.push(EFloat64::from_bounds(start, root.unwrap_or(whole).hi()));
        }
        ranges.extend(root);
        start = root.map_or(start, EFloat64::lo);
    }
    Ok(ranges)
}

fn enclosure(domain: &Domain) -> EFloat64 {
    let end = |end: &Option<Rational>| end.as_ref().map_or(EFloat64::ENTIRE, EFloat64::from);
    EFloat64::from_bounds(end(&domain.lo).lo(), end(&domain.hi).hi())
}
