//! How coefficients are held, and the accessors and changes of number type that both bases share.

use super::coefficient::{Exact, Real};
use super::{BernsteinPolynomial, Coefficient, Components, ExactScalar, Polynomial, Scalar};
use crate::{EFloat64, Error, Rational, Result};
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

pub(crate) fn map_scalars<T: Coefficient, S: Scalar, C: FromIterator<T::With<S>>>(
    coefficients: &[T],
    map: impl Fn(&T::Scalar) -> S,
) -> C {
    let map_one = |c: &T| Components::from_components(|axis| map(&c.components()[axis]));
    coefficients.iter().map(map_one).collect()
}

macro_rules! shared_methods {
    ($Type:ident) => {
        impl<T: Coefficient> $Type<T> {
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

        impl<T: Coefficient<Scalar = EFloat64>> $Type<T> {
            /// The member of this family whose coefficients are the midpoints of the intervals.
            ///
            /// This is the way back to plain floats after an operation that rounds. What is proven
            /// of the result holds for the result alone.
            ///
            /// # Errors
            /// [`Error::NonFiniteCoefficient`] if an interval is unbounded.
            pub fn mid(&self) -> Result<$Type<T::With<f64>>> {
                check_finite(&self.coefficients)?;
                Ok($Type::from_storage(map_scalars(&self.coefficients, |x| {
                    x.mid()
                })))
            }
        }
    };
}
shared_methods!(Polynomial);
shared_methods!(BernsteinPolynomial);
