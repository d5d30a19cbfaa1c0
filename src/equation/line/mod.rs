//! All roots of one expression in one variable.
//!
//! The expression is split into [factors]. Those that are polynomials go to the exact isolator, and
//! the others are [subdivided](subdivide). A root of a factor counts where the whole is
//! [defined](whole).

mod factors;
mod label;
mod points;
mod rolle;
mod subdivide;
mod tail;
mod univariate;
mod whole;

pub(super) use tail::is_positive_on_ray;

use super::question::Question;
use crate::expression::Regularity;
use crate::roots::{Domain, isolate};
use crate::{EFloat64, Proof, Result, RootEnclosure, Roots};
use alloc::vec::Vec;
use univariate::Univariate;
use whole::Candidate;

pub(super) fn solve(question: Question<'_>) -> Result<Roots<RootEnclosure>> {
    let Question {
        mut graph,
        outputs,
        mut domains,
        budget,
        progress,
    } = question;
    let (output, asked) = (outputs[0], Scope::new(domains.swap_remove(0)));
    let mut whole = Univariate::new(&mut graph, output, budget);
    let is_defined = whole.enclose(asked.hull).1 >= Regularity::Defined;
    // A factor may have endless roots where the whole has no value.
    let Some(scope) = whole.contract().and_then(|range| asked.around(range)) else {
        return Ok(Roots::collect([]));
    };
    let mut candidates = Vec::new();
    for factor in factors::of(&mut graph, output) {
        let candidate = |found, exact| Candidate {
            found,
            factor,
            exact,
        };
        let Some(polynomial) = graph.as_polynomial(factor.id, budget)? else {
            let mut function = Univariate::new(&mut graph, factor.id, budget);
            let found = subdivide::search(&mut function, &scope, progress)?;
            candidates.extend(found.into_iter().map(|found| candidate(found, None)));
            continue;
        };
        match isolate(&polynomial, &scope.exact, budget)? {
            Roots::ZeroEverywhere if is_defined => return Ok(Roots::ZeroEverywhere),
            Roots::ZeroEverywhere => candidates.push(candidate(Found::possible(scope.hull), None)),
            Roots::Found(roots) => candidates.extend(roots.into_iter().map(|root| {
                let proof = if root.multiplicity() == 1 {
                    Proof::Unique
                } else {
                    Proof::Exists
                };
                candidate(
                    Found {
                        range: root.enclosure(),
                        proof,
                    },
                    Some(root),
                )
            })),
        }
    }
    let roots = whole::roots(&mut graph, output, candidates, &scope, budget)?;
    Ok(Roots::collect(
        roots
            .into_iter()
            .map(|root| RootEnclosure::new(root.range, root.proof)),
    ))
}

/// The domain, exactly and in floats.
struct Scope {
    exact: Domain,
    hull: EFloat64,
    /// The floats in the domain. There may be none.
    inner: EFloat64,
}

impl Scope {
    fn new(exact: Domain) -> Self {
        let (hull, inner) = (exact.outer(), exact.inner());
        Self { exact, hull, inner }
    }

    /// The part in `range`, exactly.
    fn clip(&self, range: EFloat64) -> Option<Domain> {
        self.exact
            .intersection(&Domain::from_floats(range.lo(), range.hi()))
    }

    /// The part in `range` and a little beyond, so that no root is near an end of our own making.
    fn around(self, range: EFloat64) -> Option<Self> {
        let wider = range * EFloat64::from_bounds(0.999, 1.001);
        if self.hull.is_subset(wider) {
            return Some(self);
        }
        self.clip(wider).map(Self::new)
    }
}

/// A range, and what is proven of the roots in it.
#[derive(Clone, Copy, Debug)]
struct Found {
    range: EFloat64,
    proof: Proof,
}

impl Found {
    fn possible(range: EFloat64) -> Self {
        Self {
            range,
            proof: Proof::Possible,
        }
    }
}

/// Sorts the list, and joins what overlaps or touches.
fn merge(list: &mut Vec<Found>) {
    list.sort_unstable_by(|a, b| a.range.lo().total_cmp(&b.range.lo()));
    list.dedup_by(|next, last| {
        let touches = next.range.lo() <= last.range.hi();
        if touches {
            let is_open = last.proof == Proof::Possible && next.proof == Proof::Possible;
            last.proof = if is_open {
                Proof::Possible
            } else {
                Proof::Exists
            };
            last.range = last.range.hull(next.range);
        }
        touches
    });
}
