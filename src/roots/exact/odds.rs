//! Bernstein polynomials on [0, 1], solved in the odds x = t/(1 − t).
//!
//! Σ bᵢBᵢ(t) = (1 − t)ⁿ Σ C(n,i)bᵢxⁱ. Unlike the monomial form in t, this sum cancels no more
//! than the Bernstein form does, so the float pass works at any degree.

use super::{ExactRoot, find};
use crate::big::{Dyadic, IntPoly};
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
            roots.push(parameter(&mut root, budget)?);
        }
    }
    if at_one > 0 && domain.contains(&Rational::ONE) {
        roots.push(Root::at(1.0, at_one as u32));
    }
    Ok(Roots::collect(roots))
}

/// Fails at 1 only.
fn odds(t: &Rational) -> Result<Rational> {
    Rational::new(t, Rational::ONE - t)
}

/// The root t = x/(1 + x). Floats inside its bounds are ruled out one by one, and then the tie.
fn parameter(root: &mut ExactRoot, budget: &Budget) -> Result<Root> {
    root.refine_bits(64, budget)?;
    let parameter = |x: &Rational| Rational::new(x, Rational::ONE + x);
    loop {
        let (lo, hi) = root.bounds();
        let (lo, hi) = (parameter(&lo)?, parameter(&hi)?);
        let (below, above) = (lo.to_f64(Rounding::Down), hi.to_f64(Rounding::Up));
        if below.next_up() < above {
            root.compare_rational(&odds(&below.next_up().try_into()?)?, budget)?;
            continue;
        }
        let tie = Dyadic::tie_above(below).to_rational();
        if lo < tie && tie < hi {
            root.compare_rational(&odds(&tie)?, budget)?;
            continue;
        }
        let nearest = match (lo == hi, lo >= tie) {
            (true, _) => lo.to_f64(Rounding::Nearest),
            (false, true) => above,
            (false, false) => below,
        };
        let enclosure = EFloat64::from_bounds(below, above);
        return Ok(Root::rounded(enclosure, nearest, root.multiplicity()));
    }
}
