//! The minimum, the maximum and the sign of a polynomial on a range.

mod branch;
mod optimum;
mod sign;
mod turns;

pub use optimum::Optimum;
pub use sign::Sign;

pub(crate) use turns::{unit_range, with_unit_slopes};

use crate::budget::UNLIMITED;
use crate::roots::{Basis, ClosedRange};
use crate::{BernsteinPolynomial, Budget, Polynomial, Result, Scalar};
use core::cmp::Ordering;

macro_rules! queries {
    ($Type:ident, $basis:ident) => {
        impl<S: Scalar> $Type<S> {
            /// The least value on a closed range, and where it is taken. `None` if the values, or
            /// those of some member of a family, are not bounded below.
            ///
            /// # Errors
            /// As for a [`RootSearch`](crate::RootSearch).
            #[inline]
            pub fn minimum(&self, range: impl ClosedRange) -> Result<Option<Optimum>> {
                self.minimum_within(range, &UNLIMITED)
            }

            /// [`minimum`](Self::minimum) with a budget.
            ///
            /// # Errors
            /// Also those of the [`Budget`].
            #[inline]
            pub fn minimum_within(
                &self,
                range: impl ClosedRange,
                budget: &Budget,
            ) -> Result<Option<Optimum>> {
                let (values, ends) = (S::view(self.coefficients()), range.into_ends()?);
                optimum::find(Basis::$basis, values, &ends, Ordering::Less, budget)
            }

            /// The greatest value on a closed range, and where it is taken. `None` if the values,
            /// or those of some member of a family, are not bounded above.
            ///
            /// # Errors
            /// As for a [`RootSearch`](crate::RootSearch).
            #[inline]
            pub fn maximum(&self, range: impl ClosedRange) -> Result<Option<Optimum>> {
                self.maximum_within(range, &UNLIMITED)
            }

            /// [`maximum`](Self::maximum) with a budget.
            ///
            /// # Errors
            /// Also those of the [`Budget`].
            #[inline]
            pub fn maximum_within(
                &self,
                range: impl ClosedRange,
                budget: &Budget,
            ) -> Result<Option<Optimum>> {
                let (values, ends) = (S::view(self.coefficients()), range.into_ends()?);
                optimum::find(Basis::$basis, values, &ends, Ordering::Greater, budget)
            }

            /// The proven sign on a closed range.
            ///
            /// # Errors
            /// As for a [`RootSearch`](crate::RootSearch).
            #[inline]
            pub fn sign(&self, range: impl ClosedRange) -> Result<Sign> {
                self.sign_within(range, &UNLIMITED)
            }

            /// [`sign`](Self::sign) with a budget.
            ///
            /// # Errors
            /// Also those of the [`Budget`].
            #[inline]
            pub fn sign_within(&self, range: impl ClosedRange, budget: &Budget) -> Result<Sign> {
                let (values, ends) = (S::view(self.coefficients()), range.into_ends()?);
                sign::find(Basis::$basis, values, &ends, budget)
            }
        }
    };
}
queries!(Polynomial, Monomial);
queries!(BernsteinPolynomial, Bernstein);
