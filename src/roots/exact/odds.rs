//! Bernstein polynomials on [0, 1], solved in the odds x = t/(1 − t).
//!
//! Σ bᵢBᵢ(t) = (1 − t)ⁿ Σ C(n,i)bᵢxⁱ. Unlike the monomial form in t, this sum cancels no more
//! than the Bernstein form does, so the float pass works at any degree.

use super::{ExactRoot, find};
use crate::big::IntPoly;
use crate::roots::{Domain, Root, Roots};
use crate::{Budget, EFloat64, Rational, Result, Rounding};
use alloc::vec::Vec;

/// For a domain within [0, 1].
pub(super) fn solve(
    coefficients: &[Rational],
    domain: &Domain,
    budget: &Budget,
) -> Result<Roots<Root>> {
    let polynomial = IntPoly::from_bernstein_in_odds(coefficients, budget)?;
    if polynomial.is_zero() {
        return Ok(Roots::ZeroEverywhere);
    }
    let at_one = coefficients.len() - 1 - polynomial.degree();
    let [lo, hi] = [&domain.lo, &domain.hi].map(|end| end.as_ref().and_then(|t| odds(t).ok()));
    let mut roots = Vec::new();
    if lo.is_some() {
        for mut root in find(polynomial, &Domain { lo, hi }, budget)? {
            roots.push(Root::new(
                enclosure(&mut root, budget)?,
                root.multiplicity(),
            ));
        }
    }
    if at_one > 0 && domain.contains(&Rational::ONE) {
        roots.push(Root::new(EFloat64::ONE, at_one));
    }
    Ok(Roots::collect(roots))
}

/// Fails at 1 only.
fn odds(t: &Rational) -> Result<Rational> {
    Rational::new(t, Rational::ONE - t)
}

/// The tightest enclosure of t = x/(1 + x): floats inside its bounds are ruled out one by one.
fn enclosure(root: &mut ExactRoot, budget: &Budget) -> Result<EFloat64> {
    root.refine_bits(64, budget)?;
    loop {
        let (lo, hi) = root.bounds();
        let parameter = |x: &Rational| Rational::new(x, Rational::ONE + x);
        let (lo, hi) = (
            parameter(&lo)?.to_f64(Rounding::Down),
            parameter(&hi)?.to_f64(Rounding::Up),
        );
        if lo.next_up() >= hi {
            return Ok(EFloat64::from_bounds(lo, hi));
        }
        root.compare_rational(&odds(&lo.next_up().try_into()?)?, budget)?;
    }
}
