//! Which basis a list of coefficients is in.

use crate::big::IntPoly;
use crate::{Budget, Rational, Result};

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

    /// A positive multiple of the polynomial.
    pub(crate) fn to_integers(self, coefficients: &[Rational], budget: &Budget) -> Result<IntPoly> {
        match self {
            Self::Monomial => IntPoly::from_monomial(coefficients, budget),
            Self::Bernstein => IntPoly::from_bernstein(coefficients, budget),
        }
    }
}
