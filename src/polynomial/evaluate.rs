//! Values and derivatives of a Bernstein polynomial at one parameter or many.

use super::bernstein::differentiate;
use super::casteljau::{Level, Step, eval};
use super::lanes::{Lane, check_exact_size, from_lanes, lane};
use super::{Argument, BernsteinPolynomial, Coefficient, Components, Number, NumberOf, Real};
use crate::{Limit, Result};
use alloc::vec::Vec;

/// A way to evaluate the derivative of order r of a polynomial or curve of degree n.
///
/// Both enclose the same true value, and agree exactly on rational input.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DerivativeMethod {
    /// Take r-th differences of the coefficients once, then evaluate that curve of degree n − r at
    /// each parameter.
    Hodograph,
    /// At each parameter, run de Casteljau's scheme until r + 1 points are left, then take their
    /// r-th difference.
    Pyramid,
}

impl<T: Coefficient> BernsteinPolynomial<T> {
    /// The value at each parameter.
    ///
    /// # Errors
    /// As [`eval`](Self::eval).
    pub fn eval_many(
        &self,
        parameters: impl IntoIterator<Item = impl Argument<T::Scalar>>,
    ) -> Result<Vec<T::Enclosure>> {
        parameters.into_iter().map(|t| self.eval(t)).collect()
    }

    /// Every level of de Casteljau's scheme at `t`. Level 0 holds the coefficients, level k has
    /// n − k + 1 entries, and level n holds the value.
    ///
    /// # Errors
    /// [`Error::NonFiniteNumber`](crate::Error::NonFiniteNumber), or [`Limit::Memory`].
    pub fn pyramid(&self, t: impl Argument<T::Scalar>) -> Result<Vec<Vec<T::Enclosure>>> {
        let (t, len) = (t.into_number()?, self.coefficients.len());
        let entries = len as u64 * (len as u64 + 1) / 2;
        Limit::Memory.check(entries.saturating_mul(size_of::<T::Enclosure>() as u64))?;
        let growth = t.big_bits() * self.degree() as u64;
        check_exact_size(&self.coefficients, entries as usize, growth)?;

        let step = Step::at(&t);
        let axes = 0..T::DIMENSION;
        let mut lanes: Vec<_> = axes.map(|axis| lane(&self.coefficients, axis)).collect();
        let mut levels: Vec<_> = lanes.iter_mut().map(|lane| Level::new(lane)).collect();
        let points_at = |len| {
            levels
                .iter_mut()
                .for_each(|level| level.descend_to(len, &step));
            let point = |i| Components::from_components(|axis| levels[axis].get(i));
            (0..len).map(point).collect()
        };
        Ok((1..=len).rev().map(points_at).collect())
    }

    /// The derivative of the given order at `t`, by the faster [`DerivativeMethod`]. Order 0 is
    /// the value, and past the degree it is 0.
    ///
    /// # Errors
    /// As [`eval`](Self::eval).
    pub fn eval_derivative(
        &self,
        order: usize,
        t: impl Argument<T::Scalar>,
    ) -> Result<T::Enclosure> {
        Ok(self.derivative_at(order, &self.parameter(t)?))
    }

    pub(crate) fn derivative_at(&self, order: usize, t: &NumberOf<T>) -> T::Enclosure {
        let step = Step::at(t);
        Components::from_components(|axis| {
            let mut lane = lane(&self.coefficients, axis);
            eval(differentiate(&mut lane, self.degree(), order), &step)
        })
    }

    /// The derivative of the given order at each parameter, by the faster [`DerivativeMethod`].
    ///
    /// # Errors
    /// As [`eval`](Self::eval).
    pub fn eval_derivative_many(
        &self,
        order: usize,
        parameters: impl IntoIterator<Item = impl Argument<T::Scalar>>,
    ) -> Result<Vec<T::Enclosure>> {
        // At one parameter both methods fill a triangle of the same size, but the hodograph has
        // more of it in differences, which are cheaper than blends. Further parameters share them.
        self.eval_derivative_by(DerivativeMethod::Hodograph, order, parameters)
    }

    /// The derivative of the given order at each parameter, by the given method.
    ///
    /// # Errors
    /// As [`eval`](Self::eval).
    pub fn eval_derivative_by(
        &self,
        method: DerivativeMethod,
        order: usize,
        parameters: impl IntoIterator<Item = impl Argument<T::Scalar>>,
    ) -> Result<Vec<T::Enclosure>> {
        let parameters = parameters.into_iter().map(|t| self.parameter(t));
        match method {
            // With nothing to share, storing the hodograph would only add time.
            DerivativeMethod::Hodograph if parameters.size_hint().1 == Some(1) => parameters
                .map(|t| Ok(self.derivative_at(order, &t?)))
                .collect(),
            DerivativeMethod::Hodograph => {
                let hodograph = self.nth_derivative(order);
                parameters.map(|t| Ok(hodograph.value_at(&t?))).collect()
            }
            DerivativeMethod::Pyramid => parameters
                .map(|t| Ok(self.derivative_from_pyramid(order, &t?)))
                .collect(),
        }
    }

    fn derivative_from_pyramid(&self, order: usize, t: &NumberOf<T>) -> T::Enclosure {
        let step = Step::at(t);
        Components::from_components(|axis| {
            if order > self.degree() {
                return Real::zero();
            }
            let mut lane = lane(&self.coefficients, axis);
            let mut level = Level::new(&mut lane);
            level.descend_to(order + 1, &step);
            differentiate(level.into_values(), self.degree(), order)[0].clone()
        })
    }

    /// The value and the derivatives up to `order` at `t`, indexed by order, from one pass of de
    /// Casteljau's scheme.
    ///
    /// ```
    /// use rootbound::{BernsteinPolynomial, Rational};
    /// let cube = BernsteinPolynomial::from_integers([0, 0, 0, 1])?;
    /// assert_eq!(cube.eval_with_derivatives(4, 2.0)?, [8, 12, 12, 6, 0].map(Rational::from));
    /// # Ok::<(), rootbound::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`eval`](Self::eval), or [`Limit::Degree`] for the order.
    pub fn eval_with_derivatives(
        &self,
        order: usize,
        t: impl Argument<T::Scalar>,
    ) -> Result<Vec<T::Enclosure>> {
        Limit::Degree.check(order as u64)?;
        let step = Step::at(&self.parameter(t)?);
        let derivatives = from_lanes::<T::Enclosure>(|axis| {
            let mut lane = lane(&self.coefficients, axis);
            let mut level = Level::new(&mut lane);
            let mut derivatives = Lane::from_elem(Real::zero(), order + 1);
            for order in (0..=order.min(self.degree())).rev() {
                level.descend_to(order + 1, &step);
                let mut points: Lane<_> = (0..=order).map(|i| level.get(i)).collect();
                derivatives[order] = differentiate(&mut points, self.degree(), order)[0].clone();
            }
            derivatives
        });
        Ok(derivatives.into_vec())
    }
}
