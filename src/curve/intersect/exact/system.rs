//! The solutions in the unit square of two equations that have finitely many.

use super::bivariate::Bivariate;
use super::curve::{constant, identity, unit_roots};
use super::eliminate::{Elimination, eliminate};
use crate::big::IntPoly;
use crate::{Budget, ExactRoot, Result};
use alloc::vec::Vec;
use core::cmp::Ordering;

/// An exact pair of parameters.
pub(super) struct Solution {
    pub(super) s: ExactRoot,
    pub(super) t: Partner,
}

/// The t that goes with an s.
pub(super) enum Partner {
    /// A numerator and a positive denominator at s. This t is the only one, even among complex
    /// numbers, and the multiplicity of s is that of the solution.
    Quotient(IntPoly, IntPoly),
    Root(ExactRoot),
}

impl Solution {
    /// How t compares with a number of [0, 1].
    pub(super) fn compare_t(&mut self, other: &mut ExactRoot, budget: &Budget) -> Result<Ordering> {
        match &mut self.t {
            Partner::Root(t) => t.compare(other, budget),
            Partner::Quotient(numerator, denominator) => {
                let excess = Bivariate::cross(
                    [numerator, denominator],
                    [&identity(), &constant(1)],
                    budget,
                )?;
                excess.sign_at(&mut self.s, other, budget)
            }
        }
    }

    /// Whether s < t.
    fn ascends(&mut self, budget: &Budget) -> Result<bool> {
        let order = match &mut self.t {
            Partner::Root(t) => t.compare(&mut self.s, budget)?,
            Partner::Quotient(numerator, denominator) => {
                let excess = &*numerator - &(&*denominator * &identity());
                self.s.sign_of(&excess, budget)?
            }
        };
        Ok(order.is_gt())
    }
}

/// Every solution that `wanted` keeps and, if `ascending`, has s < t.
///
/// The equations must suit [`eliminate`] in both variables, and their resultant must not be zero.
/// `wanted` is asked before any costly proof, so it also sees pairs that are not solutions.
pub(super) fn solve(
    system: &[Bivariate; 2],
    elimination: &Elimination,
    ascending: bool,
    mut wanted: impl FnMut(&mut Solution) -> Result<bool>,
    budget: &Budget,
) -> Result<Vec<Solution>> {
    let mut keeps =
        |pair: &mut Solution| Ok((!ascending || pair.ascends(budget)?) && wanted(pair)?);
    let mut solutions = Vec::new();
    let mut all_t = None;
    for mut s in unit_roots(&elimination.resultant, budget)? {
        let [offset, slope] = &elimination.linear;
        let sign = s.sign_of(slope, budget)?;
        if sign.is_ne() {
            let (numerator, denominator) = match sign {
                Ordering::Less => (offset.clone(), -slope),
                _ => (-offset, slope.clone()),
            };
            if s.sign_of(&numerator, budget)?.is_ge()
                && s.sign_of(&(&denominator - &numerator), budget)?.is_ge()
            {
                let t = Partner::Quotient(numerator, denominator);
                let mut pair = Solution { s, t };
                if keeps(&mut pair)? {
                    solutions.push(pair);
                }
            }
            continue;
        }
        // Several t, or a repeated one, or only complex ones: a node, a cusp, an isolated point of
        // the implicit curve, or a curve that is traced more than once.
        let is_rational = s.polynomial().is_none();
        let candidates = if is_rational {
            let [f, g] = system
                .each_ref()
                .map(|equation| equation.at(&s.bounds().0, budget));
            unit_roots(&f?.gcd(&g?, budget)?, budget)?
        } else {
            match &all_t {
                Some(roots) => roots,
                None => all_t.insert(every_t(system, budget)?),
            }
            .clone()
        };
        for t in candidates {
            let mut pair = Solution {
                s: s.clone(),
                t: Partner::Root(t),
            };
            if keeps(&mut pair)? && (is_rational || solves(system, &mut pair, budget)?) {
                solutions.push(pair);
            }
        }
    }
    Ok(solutions)
}

/// The t in [0, 1] that go with any complex s.
fn every_t(system: &[Bivariate; 2], budget: &Budget) -> Result<Vec<ExactRoot>> {
    let transposed = system.each_ref().map(Bivariate::transposed);
    unit_roots(&eliminate(&transposed, budget)?.resultant, budget)
}

fn solves(system: &[Bivariate; 2], pair: &mut Solution, budget: &Budget) -> Result<bool> {
    if let Partner::Root(t) = &mut pair.t {
        for equation in system {
            if equation.sign_at(&mut pair.s, t, budget)?.is_ne() {
                return Ok(false);
            }
        }
    }
    Ok(true)
}
