//! What a coefficient can be, and what its type says about the results.
//!
//! Each public trait is sealed by a crate-private one that holds its methods, so users can name
//! the traits in bounds but can neither implement them nor call their internals.

use super::Number;
use crate::{EFloat64, Error, Rational, Result};
use core::fmt::{Debug, Display};
use core::{array, slice};

/// A number type for coefficients and coordinates: `f64`, [`Rational`] or [`EFloat64`].
///
/// | type | stands for | an operation that may round gives |
/// |---|---|---|
/// | `f64` | exactly that number | [`EFloat64`] |
/// | [`Rational`] | exactly that number | [`Rational`], exact |
/// | [`EFloat64`] | every number in it | [`EFloat64`] |
///
/// This trait is sealed, and its internals cannot be reached through a bound:
///
/// ```compile_fail,E0624
/// fn zero<S: rootbound::Scalar>() -> S {
///     S::zero()
/// }
/// ```
#[expect(private_bounds, reason = "seals the trait and hides its methods")]
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a number type of rootbound",
    label = "expected `f64`, `Rational` or `EFloat64`",
    note = "for a slice, use `from_slice`; for integers, `from_integers`",
    note = "for `f32` data, use `from_f32` or `from_f32_points`, which convert exactly"
)]
pub trait Scalar: Clone + Debug + Display + PartialEq + Send + Sync + 'static + Real {
    /// The type that holds the true result of arithmetic on this one.
    type Enclosure: Scalar<Enclosure = Self::Enclosure> + Number;
    /// The type of the least and the greatest number that this one stands for.
    type Bound: ExactScalar<Enclosure = Self::Enclosure>;
}

/// A [`Scalar`] that stands for one number: `f64` or [`Rational`]. Questions about such data have
/// one right answer, and get it.
///
/// This trait is sealed.
#[expect(private_bounds, reason = "seals the trait and hides its methods")]
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not stand for one exact number",
    label = "expected `f64` or `Rational`",
    note = "an operation that may round turns `f64` data into intervals; call `to_rational()` before it to stay exact, or `mid()` after it for plain floats"
)]
pub trait ExactScalar: Scalar + PartialOrd + Exact {}

/// A coefficient: a [`Scalar`], or a point `[S; D]` of them.
///
/// This trait is sealed.
#[expect(private_bounds, reason = "seals the trait and hides its methods")]
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a coefficient or a control point",
    label = "expected `f64`, `Rational`, `EFloat64`, or an array of one of them",
    note = "for a slice, use `from_slice`; for integers, `from_integers`",
    note = "for `f32` data, use `from_f32` or `from_f32_points`, which convert exactly",
    note = "write a point as `[x, y]`"
)]
pub trait Coefficient:
    Clone + Debug + PartialEq + Send + Sync + 'static + Components<Self::Scalar>
{
    /// The type of one coordinate.
    type Scalar: Scalar;
    /// The same shape over [`Scalar::Enclosure`]: what an operation that may round returns.
    type Enclosure: Coefficient<Scalar = <Self::Scalar as Scalar>::Enclosure, Enclosure = Self::Enclosure>;
    /// The same shape over another scalar.
    type With<S: Scalar>: Coefficient<Scalar = S>;
}

/// A parameter or constant for a polynomial over `S`.
///
/// `f64` and [`Rational`] go with every polynomial, and [`EFloat64`] with those whose results are
/// intervals. So do references to them. A NaN, an infinite `f64` or an empty interval is refused
/// with [`Error::NonFiniteNumber`].
///
/// This trait is sealed.
#[expect(private_bounds, reason = "seals the trait and hides its methods")]
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a parameter of a polynomial over `{S}`",
    label = "expected `f64`, `Rational`, or `EFloat64` where the result is an interval",
    note = "write `1.0` for `1`, and `f64::from(x)` for an `f32`"
)]
pub trait Argument<S: Scalar>: Clone + IntoNumber<S::Enclosure> {}

/// The type that arithmetic on the coefficient `T` is done in.
pub(crate) type NumberOf<T> = <<T as Coefficient>::Scalar as Scalar>::Enclosure;

/// A slice of scalars with its type made known, to choose an algorithm by.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Scalars<'a> {
    Float(&'a [f64]),
    Rational(&'a [Rational]),
    Interval(&'a [EFloat64]),
}

pub(crate) trait Real: Sized {
    const IS_INTERVAL: bool = false;

    /// The float must be finite.
    fn from_float(value: f64) -> Self;

    #[inline]
    fn zero() -> Self {
        Self::from_float(0.0)
    }

    fn negated(&self) -> Self;

    /// The least and the greatest number that a finite value stands for.
    fn bounds(&self) -> [<Self as Scalar>::Bound; 2]
    where
        Self: Scalar;

    /// Whether this is a real number, or a bounded interval that holds one.
    fn is_finite_scalar(&self) -> bool;

    /// The tightest interval around a finite value.
    fn interval(&self) -> EFloat64;

    /// The same value in the type that arithmetic is done in.
    fn number(&self) -> <Self as Scalar>::Enclosure
    where
        Self: Scalar,
    {
        Number::from_scalar(self)
    }

    fn view(values: &[Self]) -> Scalars<'_>;
}

pub(crate) trait Exact {
    /// The value, which must be finite.
    fn rational(&self) -> Rational;
}

pub(crate) trait Components<S>: Sized {
    const DIMENSION: usize;
    /// Tells `[S; 1]` from `S`.
    const IS_POINT: bool;

    fn components(&self) -> &[S];

    fn components_mut(&mut self) -> &mut [S];

    fn from_components(component: impl FnMut(usize) -> S) -> Self;
}

pub(crate) trait IntoNumber<N> {
    fn into_number(self) -> Result<N>;

    /// The one number that a checked argument stands for, unless it is a proper interval.
    fn exactly(&self) -> Option<Rational>;
}

impl Scalar for f64 {
    type Enclosure = EFloat64;
    type Bound = Self;
}

impl Real for f64 {
    #[inline]
    fn from_float(value: f64) -> Self {
        value
    }

    #[inline]
    fn negated(&self) -> Self {
        0.0 - self
    }

    #[inline]
    fn bounds(&self) -> [Self; 2] {
        [*self; 2]
    }

    #[inline]
    fn is_finite_scalar(&self) -> bool {
        self.is_finite()
    }

    #[inline]
    fn interval(&self) -> EFloat64 {
        EFloat64::from_bounds(*self, *self)
    }

    #[inline]
    fn view(values: &[Self]) -> Scalars<'_> {
        Scalars::Float(values)
    }
}

impl ExactScalar for f64 {}

impl Exact for f64 {
    fn rational(&self) -> Rational {
        Rational::try_from(*self).expect("floats are checked to be finite on the way in")
    }
}

impl Scalar for Rational {
    type Enclosure = Self;
    type Bound = Self;
}

impl Real for Rational {
    fn from_float(value: f64) -> Self {
        value.rational()
    }

    fn negated(&self) -> Self {
        -self
    }

    fn bounds(&self) -> [Self; 2] {
        [self.clone(), self.clone()]
    }

    fn zero() -> Self {
        Self::ZERO
    }

    fn is_finite_scalar(&self) -> bool {
        true
    }

    fn interval(&self) -> EFloat64 {
        self.into()
    }

    fn view(values: &[Self]) -> Scalars<'_> {
        Scalars::Rational(values)
    }
}

impl ExactScalar for Rational {}

impl Exact for Rational {
    fn rational(&self) -> Rational {
        self.clone()
    }
}

impl Scalar for EFloat64 {
    type Enclosure = Self;
    type Bound = f64;
}

impl Real for EFloat64 {
    const IS_INTERVAL: bool = true;

    #[inline]
    fn from_float(value: f64) -> Self {
        value.interval()
    }

    #[inline]
    fn negated(&self) -> Self {
        -*self
    }

    #[inline]
    fn bounds(&self) -> [f64; 2] {
        [self.lo(), self.hi()]
    }

    #[inline]
    fn is_finite_scalar(&self) -> bool {
        self.is_bounded() && !self.is_empty()
    }

    #[inline]
    fn interval(&self) -> EFloat64 {
        *self
    }

    #[inline]
    fn view(values: &[Self]) -> Scalars<'_> {
        Scalars::Interval(values)
    }
}

impl<S: Scalar> Coefficient for S {
    type Scalar = S;
    type Enclosure = S::Enclosure;
    type With<R: Scalar> = R;
}

impl<S: Scalar> Components<S> for S {
    const DIMENSION: usize = 1;
    const IS_POINT: bool = false;

    #[inline]
    fn components(&self) -> &[S] {
        slice::from_ref(self)
    }

    #[inline]
    fn components_mut(&mut self) -> &mut [S] {
        slice::from_mut(self)
    }

    #[inline]
    fn from_components(mut component: impl FnMut(usize) -> S) -> Self {
        component(0)
    }
}

impl<S: Scalar, const D: usize> Coefficient for [S; D] {
    type Scalar = S;
    type Enclosure = [S::Enclosure; D];
    type With<R: Scalar> = [R; D];
}

impl<S: Scalar, const D: usize> Components<S> for [S; D] {
    const DIMENSION: usize = D;
    const IS_POINT: bool = true;

    #[inline]
    fn components(&self) -> &[S] {
        self
    }

    #[inline]
    fn components_mut(&mut self) -> &mut [S] {
        self
    }

    #[inline]
    fn from_components(component: impl FnMut(usize) -> S) -> Self {
        array::from_fn(component)
    }
}

impl<S: Scalar> Argument<S> for f64 {}
impl<S: Scalar> Argument<S> for Rational {}
impl<S: Scalar, A: Argument<S>> Argument<S> for &A {}
impl<S: Scalar<Enclosure = EFloat64>> Argument<S> for EFloat64 {}

impl<N: Number> IntoNumber<N> for f64 {
    #[inline]
    fn into_number(self) -> Result<N> {
        if self.is_finite() {
            Ok(N::from_scalar(&self))
        } else {
            Err(Error::NonFiniteNumber)
        }
    }

    fn exactly(&self) -> Option<Rational> {
        Rational::try_from(*self).ok()
    }
}

impl<N: Number> IntoNumber<N> for Rational {
    fn into_number(self) -> Result<N> {
        Ok(N::from_scalar(&self))
    }

    fn exactly(&self) -> Option<Rational> {
        Some(self.clone())
    }
}

impl<N, A: Clone + IntoNumber<N>> IntoNumber<N> for &A {
    #[inline]
    fn into_number(self) -> Result<N> {
        A::into_number(self.clone())
    }

    fn exactly(&self) -> Option<Rational> {
        A::exactly(self)
    }
}

impl IntoNumber<EFloat64> for EFloat64 {
    #[inline]
    fn into_number(self) -> Result<Self> {
        if self.is_empty() {
            Err(Error::NonFiniteNumber)
        } else {
            Ok(self)
        }
    }

    fn exactly(&self) -> Option<Rational> {
        self.is_point().then(|| self.lo().rational())
    }
}
