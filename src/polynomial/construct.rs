//! The constructors of both bases.

use crate::polynomial::{Storage, check_finite};
use crate::{BernsteinPolynomial, Coefficient, Error, Limit, Polynomial, Rational, Result};
use core::borrow::Borrow;

#[inline]
fn check<T: Coefficient>(coefficients: &[T]) -> Result<()> {
    const { assert!(T::DIMENSION > 0, "a point needs at least one coordinate") };
    let degree = coefficients.len().checked_sub(1);
    Limit::Degree.check(degree.ok_or(Error::NoCoefficients)? as u64)?;
    check_finite(coefficients)
}

macro_rules! constructors {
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

            /// [`new`](Self::new) for borrowed coefficients.
            ///
            /// # Errors
            /// As [`new`](Self::new).
            #[inline]
            pub fn from_slice(coefficients: &[T]) -> Result<Self> {
                check(coefficients)?;
                Ok(Self::from_storage(coefficients.into()))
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

        impl $Type<f64> {
            /// The polynomial with exactly these `f32` coefficients, owned or borrowed.
            ///
            /// # Errors
            /// As [`new`](Self::new).
            pub fn from_f32(
                coefficients: impl IntoIterator<Item = impl Borrow<f32>>,
            ) -> Result<Self> {
                Self::new(coefficients.into_iter().map(|c| f64::from(*c.borrow())))
            }
        }

        impl<const D: usize> $Type<[f64; D]> {
            /// The curve with exactly these `f32` points, owned or borrowed.
            ///
            /// # Errors
            /// As [`new`](Self::new).
            pub fn from_f32_points(
                points: impl IntoIterator<Item = impl Borrow<[f32; D]>>,
            ) -> Result<Self> {
                Self::new(
                    points
                        .into_iter()
                        .map(|point| point.borrow().map(f64::from)),
                )
            }
        }
    };
}
constructors!(Polynomial);
constructors!(BernsteinPolynomial);
