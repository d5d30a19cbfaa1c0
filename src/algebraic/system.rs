//! The solutions in the unit square of two equations that have finitely many.

use super::bivariate::Bivariate;
use super::eliminate::{Elimination, eliminate};
use super::places::unit_roots;
use crate::big::IntPoly;
use crate::{Budget, ExactRoot, Result};
use alloc::vec::Vec;
use core::cmp::Ordering;

/// An exact pair of parameters.
pub(crate) struct Solution {
    pub(crate) s: ExactRoot,
    pub(crate) t: Partner,
}

/// The t that goes with an s.
pub(crate) enum Partner {
    /// A numerator and a positive denominator at s. This t is the only one, even among complex
    /// numbers, and the multiplicity of s is that of the solution.
    Quotient(IntPoly, IntPoly),
    Root(ExactRoot),
}

impl Solution {
    /// How t compares with a number of [0, 1].
    pub(crate) fn compare_t(&mut self, other: &mut ExactRoot, budget: &Budget) -> Result<Ordering> {
        match &mut self.t {
            Partner::Root(t) => t.compare(other, budget),
            Partner::Quotient(numerator, denominator) => {
                let excess = Bivariate::cross(
                    [numerator, denominator],
                    [&IntPoly::identity(), &IntPoly::constant(1)],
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
                let excess = &*numerator - &(&*denominator * &IntPoly::identity());
                self.s.sign_of(&excess, budget)?
            }
        };
        Ok(order.is_gt())
    }
}

/// Two equations in s and t that suit [`eliminate`] in both variables.
pub(crate) struct System {
    equations: [Bivariate; 2],
    /// A v of degree 2 or more, if the equations depend on t only through v(t). It is then v(t)
    /// that is eliminated: they have no gcd of degree 1 in t.
    inner: Option<IntPoly>,
    pub(crate) elimination: Elimination,
}

impl System {
    pub(crate) fn new(equations: [Bivariate; 2], budget: &Budget) -> Result<Self> {
        Ok(Self {
            elimination: eliminate(&equations, budget)?,
            equations,
            inner: None,
        })
    }

    /// `equations` must be `outer` with `inner(t)` for t.
    pub(crate) fn composed(
        equations: [Bivariate; 2],
        outer: &[Bivariate; 2],
        inner: &IntPoly,
        budget: &Budget,
    ) -> Result<Self> {
        Ok(Self {
            equations,
            inner: Some(inner.clone()),
            elimination: eliminate(outer, budget)?,
        })
    }

    /// Every solution that `wanted` keeps and, if `ascending`, has s < t.
    ///
    /// The resultant must not be zero. `wanted` is asked before any costly proof, so it also sees
    /// pairs that are not solutions.
    pub(crate) fn solve(
        &self,
        ascending: bool,
        mut wanted: impl FnMut(&mut Solution) -> Result<bool>,
        budget: &Budget,
    ) -> Result<Vec<Solution>> {
        let mut keeps =
            |pair: &mut Solution| Ok((!ascending || pair.ascends(budget)?) && wanted(pair)?);
        let mut solutions = Vec::new();
        let mut all_t = None;
        for mut s in unit_roots(&self.elimination.resultant, budget)? {
            let [offset, slope] = &self.elimination.linear;
            let sign = s.sign_of(slope, budget)?;
            if sign.is_ne() && self.inner.is_none() {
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
            // Several t, or a repeated one, or only complex ones: a node, a cusp, an isolated point
            // of the implicit curve, or a curve that is traced more than once.
            let is_rational = s.polynomial().is_none();
            let candidates = if is_rational {
                let [f, g] = (self.equations.each_ref()).map(|e| e.at(&s.bounds().0, budget));
                unit_roots(&f?.gcd(&g?, budget)?, budget)?
            } else {
                match &all_t {
                    Some(roots) => roots,
                    None => all_t.insert(self.every_t(budget)?),
                }
                .clone()
            };
            for t in candidates {
                let mut pair = Solution {
                    s: s.clone(),
                    t: Partner::Root(t),
                };
                if keeps(&mut pair)? && (is_rational || self.is_solved_by(&mut pair, budget)?) {
                    solutions.push(pair);
                }
            }
        }
        Ok(solutions)
    }

    /// The t in [0, 1] that go with any complex s.
    fn every_t(&self, budget: &Budget) -> Result<Vec<ExactRoot>> {
        let transposed = self.equations.each_ref().map(Bivariate::transposed);
        unit_roots(&eliminate(&transposed, budget)?.resultant, budget)
    }

    /// For a root s of the resultant, and one of [`every_t`](Self::every_t).
    fn is_solved_by(&self, pair: &mut Solution, budget: &Budget) -> Result<bool> {
        let (s, Partner::Root(t)) = (&mut pair.s, &mut pair.t) else {
            return Ok(true);
        };
        // If the first subresultant, offset(s) + slope(s)·v(t), changes sign, its slope is not zero
        // and it is the gcd. So s has a partner within the bounds of t, which hold no other candidate.
        if let Some(inner) = &self.inner {
            let [offset, slope] = &self.elimination.linear;
            let gcd = Bivariate::cross([slope, offset], [&IntPoly::constant(-1), inner], budget)?;
            if gcd.changes_sign_around(s, t, budget)? {
                return Ok(true);
            }
        }
        for equation in &self.equations {
            if equation.sign_at(s, t, budget)?.is_ne() {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
