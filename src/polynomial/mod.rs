//! Polynomials in the monomial and Bernstein bases, with numbers or points as coefficients.

mod bernstein;
mod casteljau;
mod coefficient;
mod convert;
mod lanes;
mod monomial;
mod number;
mod storage;
mod wide;

pub use bernstein::BernsteinPolynomial;
pub use coefficient::{Argument, Coefficient, ExactScalar, Scalar};
pub use monomial::Polynomial;

pub(crate) use coefficient::{Components, Exact, NumberOf, Real, Scalars};
pub(crate) use number::Number;
