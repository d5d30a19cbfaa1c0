//! How coefficients are held, and the constructors and accessors that both bases share.

use super::coefficient::{Exact, Real};
use super::{BernsteinPolynomial, Coefficient, Components, ExactScalar, Polynomial, Scalar};
use crate::{EFloat64, Error, Limit, Rational, Result};
use smallvec::SmallVec;

/// Up to degree 20, coefficients stay off the heap.
pub(super) const INLINE: usize = 21;

pub(crate) type Storage<T> = SmallVec<[T; INLINE]>;

/// Refuses the first coefficient that is not a finite number or a bounded interval.
#[inline]
pub(crate) fn check_finite<T: Coefficient>(coefficients: &[T]) -> Result<()> {
    let finite = |c: &T| c.components().iter().all(Real::is_finite_scalar);
    match coefficients.iter().position(|c| !finite(c)) {
        Some(index) => Err(Error::NonFiniteCoefficient { index }),
        None => Ok(()),
    }
}

#[inline]
fn check<T: Coefficient>(coefficients: &[T]) -> Result<()> {
    const { assert!(T::DIMENSION > 0, "a point needs at least one coordinate") };
    let degree = coefficients.len().checked_sub(1);
    Limit::Degree.check(degree.ok_or(Error::NoCoefficients)? as u64)?;
    check_finite(coefficients)
}

fn map_scalars<T: Coefficient, S: Scalar>(
    coefficients: &[T],
    map: impl Fn(&T::Scalar) -> S,
) -> Storage<T::With<S>> {
    let map_one = |c: &T| Components::from_components(|axis| map(&c.components()[axis]));
    coefficients.iter().map(map_one).collect()
}

macro_rules! shared_methods {
    ($Type:ident) => {
        impl<T: Coefficient> $Type<T> {
            /// The polynomial with these coefficients, index 0 first.
            ///
            /// # Errors
            /// [`Error::NoCoefficients`], [`Error::NonFiniteCoefficient`], or
            /// [`Error::LimitExceeded`] past [`Limit::Degree`].
            #[inline]
            pub fn new(coefficients: impl IntoIterator<Item = T>) -> Result<Self> {
                // One more than the limit allows is enough to refuse an endless iterator.
                let most = Limit::Degree.value() as usize + 2;
                let mut stored = Storage::new();
                stored.extend(coefficients.into_iter().take(most));
                check(&stored)?;
                Ok(Self::from_storage(stored))
            }

            /// There must be a coefficient, and none may be NaN, an infinite `f64` or empty.
            #[inline]
            pub(crate) fn from_storage(coefficients: Storage<T>) -> Self {
                Self { coefficients }
            }

            /// The coefficients, index 0 first. There is at least one.
            #[inline]
            #[must_use]
            pub fn coefficients(&self) -> &[T] {
                &self.coefficients
            }

            /// One less than the number of coefficients. The true degree may be lower: nothing is
            /// ever trimmed.
            #[inline]
            #[must_use]
            pub fn degree(&self) -> usize {
                self.coefficients.len() - 1
            }

            /// The same polynomial over [`Rational`], on which every operation is exact.
            #[must_use]
            pub fn to_rational(&self) -> $Type<T::With<Rational>>
            where
                T::Scalar: ExactScalar,
            {
                $Type::from_storage(map_scalars(&self.coefficients, Exact::rational))
            }

            /// The polynomial over [`EFloat64`] with the tightest interval around each coefficient.
            #[must_use]
            pub fn to_intervals(&self) -> $Type<T::With<EFloat64>> {
                $Type::from_storage(map_scalars(&self.coefficients, Real::interval))
            }
        }

        impl $Type<Rational> {
            /// The exact polynomial with these integer coefficients, index 0 first.
            ///
            /// # Errors
            /// As [`new`](Self::new).
            pub fn from_integers(
                coefficients: impl IntoIterator<Item = impl Into<Rational>>,
            ) -> Result<Self> {
                Self::new(coefficients.into_iter().map(Into::into))
            }
        }
    };
}
shared_methods!(Polynomial);
shared_methods!(BernsteinPolynomial);
