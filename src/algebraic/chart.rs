//! The roots of a polynomial together with its signs between them.

use crate::big::{IntPoly, word_cost};
use crate::roots::{Domain, ExactRoot, isolate};
use crate::{Budget, Rational, Result};
use alloc::vec::Vec;
use core::cmp::Ordering;

/// Where in a domain a polynomial is negative, zero and positive.
pub(crate) struct SignChart {
    pub(crate) roots: Vec<ExactRoot>,
    /// The sign just left of each root, then that right of the last. Next to a root on an end of
    /// the domain, it is the sign outside. The zero polynomial has no roots here, and one `Equal`.
    pub(crate) signs: Vec<Ordering>,
    starts_on_root: bool,
    ends_on_root: bool,
}

impl SignChart {
    pub(crate) fn new(polynomial: &IntPoly, domain: &Domain, budget: &Budget) -> Result<Self> {
        let mut roots = Vec::from_iter(
            isolate(polynomial, domain, budget)?
                .list()
                .into_iter()
                .flatten(),
        );
        let is_at = |root: Option<&mut ExactRoot>, end: &Option<Rational>| match (root, end) {
            (Some(root), Some(end)) => root.compare_rational(end, budget).map(Ordering::is_eq),
            _ => Ok(false),
        };
        let starts_on_root = is_at(roots.first_mut(), &domain.lo)?;
        let ends_on_root = is_at(roots.last_mut(), &domain.hi)?;

        // Each power of a negative offset flips the sign of the term that dominates there.
        let first = match &domain.lo {
            None => flipped(leading_sign(polynomial), polynomial.degree()),
            Some(lo) => {
                let order = if starts_on_root {
                    roots[0].multiplicity()
                } else {
                    0
                };
                flipped(derivative_sign(polynomial, order, lo, budget)?, order)
            }
        };
        let mut signs = Vec::from([first]);
        for (i, root) in roots.iter().enumerate() {
            signs.push(flipped(signs[i], root.multiplicity()));
        }
        Ok(Self {
            roots,
            signs,
            starts_on_root,
            ends_on_root,
        })
    }

    /// `signs[gap]`, unless that gap lies outside the domain.
    pub(super) fn sign_inside(&self, gap: usize) -> Option<Ordering> {
        let outside =
            (gap == 0 && self.starts_on_root) || (gap == self.roots.len() && self.ends_on_root);
        (!outside).then_some(self.signs[gap])
    }

    /// Whether the polynomial has this sign somewhere in the domain.
    pub(super) fn takes(&self, sign: Ordering) -> bool {
        (sign.is_eq() && !self.roots.is_empty())
            || (0..self.signs.len()).any(|gap| self.sign_inside(gap) == Some(sign))
    }
}

fn flipped(sign: Ordering, times: usize) -> Ordering {
    if times % 2 == 1 { sign.reverse() } else { sign }
}

fn leading_sign(polynomial: &IntPoly) -> Ordering {
    polynomial
        .coefficients()
        .last()
        .map_or(Ordering::Equal, |c| c.cmp(&0.into()))
}

/// The sign at `x` of the derivative of this order.
fn derivative_sign(
    polynomial: &IntPoly,
    order: usize,
    x: &Rational,
    budget: &Budget,
) -> Result<Ordering> {
    // A root at 0 takes no room, so its order may be far too high to differentiate to.
    if x.is_zero() {
        let coefficient = polynomial.coefficients().get(order);
        return Ok(coefficient.map_or(Ordering::Equal, |c| c.cmp(&0.into())));
    }
    let derivative = (0..order).try_fold(polynomial.clone(), |p, _| {
        budget.spend(p.degree() as u64 * word_cost(p.height()))?;
        Ok::<_, crate::Error>(p.derivative())
    })?;
    derivative.sign_within(x, budget)
}
