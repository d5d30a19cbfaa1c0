//! Which basis a list of coefficients is in.

use crate::big::IntPoly;
use crate::{Budget, EFloat64, Rational, Result};
use core::cmp::Ordering;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Basis {
    Monomial,
    Bernstein,
}

impl Basis {
    /// Where roots are sought unless the caller says otherwise.
    #[inline]
    pub(crate) fn natural_domain(self) -> (f64, f64) {
        match self {
            Self::Monomial => (f64::NEG_INFINITY, f64::INFINITY),
            Self::Bernstein => (0.0, 1.0),
        }
    }

    /// Whether Descartes' rule allows each member of a family at most one root in `range`, a simple
    /// one. The rule holds on (0, 1) in the Bernstein basis and on each open half-line in the other.
    ///
    /// `signs` are those of the lower and upper bound of each coefficient.
    pub(crate) fn allows_one_root(
        self,
        range: EFloat64,
        signs: impl Iterator<Item = [Ordering; 2]> + Clone,
    ) -> bool {
        let reflect = match self {
            Self::Bernstein if range.lo() > 0.0 && range.hi() < 1.0 => false,
            Self::Monomial if !range.contains(0.0) => range.hi() < 0.0,
            _ => return false,
        };
        let can_alternate = |pattern: [bool; 3]| {
            let mut rest = signs.clone().enumerate();
            pattern.into_iter().all(|positive| {
                rest.any(|(i, [lo, hi])| {
                    if positive == (reflect && i % 2 == 1) {
                        lo.is_lt()
                    } else {
                        hi.is_gt()
                    }
                })
            })
        };
        let excludes_zero_polynomial = signs.clone().any(|[lo, hi]| lo.is_gt() || hi.is_lt());
        excludes_zero_polynomial
            && !can_alternate([true, false, true])
            && !can_alternate([false, true, false])
    }

    /// A positive multiple of the polynomial.
    pub(crate) fn to_integers(self, coefficients: &[Rational], budget: &Budget) -> Result<IntPoly> {
        match self {
            Self::Monomial => IntPoly::from_monomial(coefficients, budget),
            Self::Bernstein => IntPoly::from_bernstein(coefficients, budget),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use Ordering::{Equal, Greater, Less};

    #[test]
    fn a_family_that_holds_zero_may_have_many_roots() {
        let range = EFloat64::from_bounds(1.0, 2.0);
        let allows =
            |slope| Basis::Monomial.allows_one_root(range, [[Less, Equal], slope].into_iter());
        assert!(allows([Greater, Greater]));
        assert!(!allows([Equal, Greater]));
    }
}
