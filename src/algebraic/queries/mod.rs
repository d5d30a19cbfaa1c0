//! The minimum, the maximum and the sign of a polynomial on a range.

mod envelope;
mod optimum;
mod sign;

pub use optimum::Optimum;
pub use sign::Sign;

use crate::budget::UNLIMITED;
use crate::roots::{Basis, ClosedRange};
use crate::{BernsteinPolynomial, Budget, Polynomial, Result, Scalar};
use core::cmp::Ordering;
use envelope::Envelopes;

macro_rules! queries {
    ($Type:ident, $basis:ident) => {
        impl<S: Scalar> $Type<S> {
            /// The least value on a closed range, and where it is taken. `None` if the values, or
            /// those of some member of a family, are not bounded below.
            ///
            /// # Errors
            /// As for a [`RootSearch`](crate::RootSearch).
            pub fn minimum(&self, range: impl ClosedRange) -> Result<Option<Optimum>> {
                self.minimum_within(range, &UNLIMITED)
            }

            /// [`minimum`](Self::minimum) with a budget.
            ///
            /// # Errors
            /// Also those of the [`Budget`].
            pub fn minimum_within(
                &self,
                range: impl ClosedRange,
                budget: &Budget,
            ) -> Result<Option<Optimum>> {
                optimum::find(&self.envelopes(range, budget)?, Ordering::Less, budget)
            }

            /// The greatest value on a closed range, and where it is taken. `None` if the values,
            /// or those of some member of a family, are not bounded above.
            ///
            /// # Errors
            /// As for a [`RootSearch`](crate::RootSearch).
            pub fn maximum(&self, range: impl ClosedRange) -> Result<Option<Optimum>> {
                self.maximum_within(range, &UNLIMITED)
            }

            /// [`maximum`](Self::maximum) with a budget.
            ///
            /// # Errors
            /// Also those of the [`Budget`].
            pub fn maximum_within(
                &self,
                range: impl ClosedRange,
                budget: &Budget,
            ) -> Result<Option<Optimum>> {
                optimum::find(&self.envelopes(range, budget)?, Ordering::Greater, budget)
            }

            /// The proven sign on a closed range.
            ///
            /// # Errors
            /// As for a [`RootSearch`](crate::RootSearch).
            pub fn sign(&self, range: impl ClosedRange) -> Result<Sign> {
                self.sign_within(range, &UNLIMITED)
            }

            /// [`sign`](Self::sign) with a budget.
            ///
            /// # Errors
            /// Also those of the [`Budget`].
            pub fn sign_within(&self, range: impl ClosedRange, budget: &Budget) -> Result<Sign> {
                sign::find(&self.envelopes(range, budget)?, budget)
            }

            fn envelopes(&self, range: impl ClosedRange, budget: &Budget) -> Result<Envelopes> {
                let domain = range.into_ends()?.to_domain();
                Envelopes::new(Basis::$basis, self.coefficients(), domain, budget)
            }
        }
    };
}
queries!(Polynomial, Monomial);
queries!(BernsteinPolynomial, Bernstein);
