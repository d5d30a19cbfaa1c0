//! The float filter: proven roots of exact `f64` coefficients, without big numbers.
//!
//! `form` brings both bases to one shape and `pieces` cuts the domain. `count` proves how many roots
//! a piece has, and `refine` proves the last bit of a single one. `sweep` runs the two with pieces
//! in the lanes of a vector, and `group` with polynomials. `finder` deals with what they leave open.

mod count;
mod finder;
mod form;
mod group;
mod integers;
mod many;
mod pieces;
mod refine;
mod repeated;
mod sweep;
#[cfg(test)]
mod tests;

pub(super) use many::solve_many;

use super::{Basis, Root, RootList, Roots, exact};
use crate::simd::Cpu;
use crate::{Budget, Result};
use finder::Finder;

/// The roots in `[lo, hi]`, whose ends may be infinite. There is at least one coefficient.
#[inline]
pub(super) fn solve(
    basis: Basis,
    coefficients: &[f64],
    lo: f64,
    hi: f64,
    budget: &Budget,
) -> Result<Roots<Root>> {
    solve_on(Cpu::detect(), basis, coefficients, (lo, hi), budget)
}

fn solve_on(
    cpu: Cpu,
    basis: Basis,
    coefficients: &[f64],
    domain: (f64, f64),
    budget: &Budget,
) -> Result<Roots<Root>> {
    if coefficients.iter().all(|&coefficient| coefficient == 0.0) {
        return Ok(Roots::ZeroEverywhere);
    }
    let mut finder = Finder::new(cpu, domain);
    finder.find(basis, coefficients);
    if !finder.open.is_empty() {
        escalate(&mut finder, basis, coefficients, budget)?;
    }
    Ok(Roots::Found(finder.roots))
}

/// Lets the exact stage answer for the open ranges, from the caller's coefficients.
#[cold]
fn escalate(
    finder: &mut Finder,
    basis: Basis,
    coefficients: &[f64],
    budget: &Budget,
) -> Result<()> {
    let Finder {
        roots: RootList(roots),
        open,
        ..
    } = finder;
    open.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
    open.dedup_by(|next, last| {
        let touches = next.0 <= last.1;
        if touches {
            last.1 = last.1.max(next.1);
        }
        touches
    });
    for &(lo, hi) in &*open {
        let found = exact::solve_floats(basis, coefficients, lo, hi, budget)?.list()?;
        roots.retain(|root| !root.is_within(lo, hi));
        roots.insert_from_slice(roots.partition_point(|root| root.lo() < lo), &found);
    }
    Ok(())
}
