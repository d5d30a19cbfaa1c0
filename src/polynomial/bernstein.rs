//! Polynomials in the Bernstein basis.

use super::casteljau::{self, Step};
use super::lanes::{Lane, check_exact_size, from_lanes, lane, map_lanes, reduce_lanes};
use super::storage::Storage;
use super::{Argument, Coefficient, Number, NumberOf};
use crate::Result;

/// The polynomial Σ aᵢ Bᵢ,ₙ(t), where Bᵢ,ₙ(t) = C(n, i) tⁱ (1 − t)ⁿ⁻ⁱ.
///
/// With points as coefficients it is a [`Bezier`](crate::Bezier) curve. The coefficient type says
/// what is known: see [`Scalar`](crate::Scalar). `==` compares coefficients, so a polynomial
/// differs from its elevation.
///
/// ```
/// use rootbound::{BernsteinPolynomial, Rational};
/// let p = BernsteinPolynomial::new([0.0, 1.0, 0.0])?; // 2t(1 − t)
/// assert!(p.eval(0.5)?.contains(0.5));
/// assert_eq!(p.to_rational().eval(Rational::new(1, 3)?)?, Rational::new(4, 9)?);
/// # Ok::<(), rootbound::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct BernsteinPolynomial<T = f64> {
    pub(super) coefficients: Storage<T>,
}

/// The pieces before and after a parameter.
type Halves<T> = (BernsteinPolynomial<T>, BernsteinPolynomial<T>);

impl<T: Coefficient> BernsteinPolynomial<T> {
    /// The value at `t`, by de Casteljau's scheme. `t` may be an interval, and may lie outside
    /// [0, 1].
    ///
    /// # Errors
    /// [`Error::NonFiniteNumber`](crate::Error::NonFiniteNumber), or
    /// [`Limit::Memory`](crate::Limit::Memory) for rational coefficients.
    #[inline]
    pub fn eval(&self, t: impl Argument<T::Scalar>) -> Result<T::Enclosure> {
        Ok(self.value_at(&self.parameter(t)?))
    }

    /// `t` as a number, once a level of de Casteljau's scheme at `t` is known to fit in memory.
    #[inline]
    pub(crate) fn parameter(&self, t: impl Argument<T::Scalar>) -> Result<NumberOf<T>> {
        let t = t.into_number()?;
        let growth = t.big_bits() * self.degree() as u64;
        check_exact_size(&self.coefficients, self.coefficients.len(), growth)?;
        Ok(t)
    }

    #[inline]
    pub(crate) fn value_at(&self, t: &NumberOf<T>) -> T::Enclosure {
        let step = Step::at(t);
        reduce_lanes(&self.coefficients, |lane| casteljau::eval(lane, &step))
    }

    /// The pieces on [0, t] and [t, 1], each stretched to [0, 1]. `t` may lie outside [0, 1].
    ///
    /// # Errors
    /// [`Error::NonFiniteNumber`](crate::Error::NonFiniteNumber), or
    /// [`Limit::Memory`](crate::Limit::Memory) for rational coefficients.
    pub fn subdivide(&self, t: impl Argument<T::Scalar>) -> Result<Halves<T::Enclosure>> {
        let step = Step::at(&self.parameter(t)?);
        let mut rights = smallvec::SmallVec::<[_; 3]>::new();
        let left = from_lanes(|axis| {
            let (left, right) = casteljau::split(lane(&self.coefficients, axis), &step);
            rights.push(right);
            left
        });
        let right = from_lanes(|axis| core::mem::take(&mut rights[axis]));
        Ok((
            BernsteinPolynomial::from_storage(left),
            BernsteinPolynomial::from_storage(right),
        ))
    }

    /// The derivative, one degree lower; for a curve, its hodograph. That of a constant is 0.
    #[must_use]
    pub fn derivative(&self) -> BernsteinPolynomial<T::Enclosure> {
        self.nth_derivative(1)
    }

    /// The derivative of the given order: n!/(n − r)! times the r-th differences of the
    /// coefficients. It is the constant 0 past the degree.
    #[must_use]
    pub fn nth_derivative(&self, order: usize) -> BernsteinPolynomial<T::Enclosure> {
        BernsteinPolynomial::from_storage(map_lanes(&self.coefficients, |lane| {
            differentiate(lane, self.degree(), order)
        }))
    }
}

/// `degree!/(degree − order)!` times the differences of that order, or one zero if there are none.
pub(crate) fn differentiate<N: Number>(mut lane: Lane<N>, degree: usize, order: usize) -> Lane<N> {
    if order > degree {
        return Lane::from_elem(N::zero(), 1);
    }
    for done in 0..order {
        // A factor at a time: the factorial alone may overflow where the derivative does not.
        let factor = N::count(degree - done);
        for i in 1..lane.len() {
            lane[i - 1] = lane[i].minus(&lane[i - 1]).times(&factor);
        }
        lane.pop();
    }
    lane
}
