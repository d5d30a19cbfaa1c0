//! Solving p(t) = c, without rounding p − c.

use crate::budget::UNLIMITED;
use crate::polynomial::{Exact, Lane, Real, Scalars, check_finite};
use crate::roots::coefficients::Coefficients;
use crate::roots::{Basis, ClosedRange, Root, RootEnclosure, RootSearch, Roots, family};
use crate::{BernsteinPolynomial, Budget, EFloat64, Error, ExactScalar, Polynomial, Result};
use alloc::vec::Vec;
use core::slice;

fn solve_exact<S: ExactScalar>(
    basis: Basis,
    coefficients: &[S],
    value: &S,
    range: impl ClosedRange,
    budget: &Budget,
) -> Result<Roots<Root>> {
    if !value.is_finite_scalar() {
        return Err(Error::NonFiniteNumber);
    }
    let roots = |shifted: Scalars<'_>| {
        let search = RootSearch::<Root>::new(basis, Coefficients::Scalars(shifted));
        search.domain(range).budget(budget).roots()
    };
    if let (Scalars::Float(floats), Scalars::Float(&[value])) =
        (S::view(coefficients), S::view(slice::from_ref(value)))
        && let Some(shifted) = shift_floats(basis, floats, value)
    {
        return roots(Scalars::Float(&shifted));
    }
    let mut shifted: Vec<_> = coefficients.iter().map(Exact::rational).collect();
    basis.subtract_constant(&mut shifted, &value.rational(), budget)?;
    roots(Scalars::Rational(&shifted))
}

/// `None` if a difference is not a float.
fn shift_floats(basis: Basis, coefficients: &[f64], value: f64) -> Option<Lane<f64>> {
    let shift = |(i, c): (usize, &f64)| {
        let shifted = c.interval() - if basis.holds_constant(i) { value } else { 0.0 };
        shifted.is_point().then(|| shifted.lo())
    };
    coefficients.iter().enumerate().map(shift).collect()
}

fn solve_family(
    basis: Basis,
    coefficients: &[EFloat64],
    value: &EFloat64,
    range: impl ClosedRange,
    budget: &Budget,
) -> Result<Roots<RootEnclosure>> {
    check_finite(coefficients)?;
    if !value.is_finite_scalar() {
        return Err(Error::NonFiniteNumber);
    }
    let bounds = |x: &EFloat64| (x.lo().rational(), x.hi().rational());
    let family: Vec<_> = coefficients.iter().map(bounds).collect();
    let domain = range.into_ends()?.to_domain();
    family::solve_for(basis, &family, &bounds(value), &domain, budget)
}

macro_rules! solve {
    ($basis:ident, $solve:ident, $Value:ty, $Root:ty) => {
        /// The parameters in a closed range at which the polynomial equals `value`: the
        /// [`roots`](Self::roots) of the difference, which is not rounded.
        ///
        /// # Errors
        /// [`Error::NonFiniteNumber`] for the value, and as for a [`RootSearch`].
        pub fn solve(&self, value: $Value, range: impl ClosedRange) -> Result<Roots<$Root>> {
            self.solve_within(value, range, &UNLIMITED)
        }

        /// [`solve`](Self::solve) with a budget.
        ///
        /// # Errors
        /// Also those of the [`Budget`].
        pub fn solve_within(
            &self,
            value: $Value,
            range: impl ClosedRange,
            budget: &Budget,
        ) -> Result<Roots<$Root>> {
            $solve(Basis::$basis, self.coefficients(), &value, range, budget)
        }
    };
}

impl<S: ExactScalar> Polynomial<S> {
    solve!(Monomial, solve_exact, S, Root);
}

impl<S: ExactScalar> BernsteinPolynomial<S> {
    solve!(Bernstein, solve_exact, S, Root);
}

impl Polynomial<EFloat64> {
    solve!(Monomial, solve_family, EFloat64, RootEnclosure);
}

impl BernsteinPolynomial<EFloat64> {
    solve!(Bernstein, solve_family, EFloat64, RootEnclosure);
}
