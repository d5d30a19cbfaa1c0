//! Polynomials in the monomial and Bernstein bases, with numbers or points as coefficients.

mod basis;
mod bernstein;
mod casteljau;
mod coefficient;
mod constants;
mod convert;
mod display;
mod evaluate;
mod integral;
mod lanes;
mod monomial;
mod number;
mod operators;
mod product;
mod restrict;
#[cfg(feature = "serde")]
mod serde;
mod series;
mod storage;
mod vector;
mod wide;

pub use basis::{bernstein_to_monomial_matrix, monomial_to_bernstein_matrix};
pub use bernstein::BernsteinPolynomial;
pub use coefficient::{Argument, Coefficient, ExactScalar, Scalar};
pub use evaluate::DerivativeMethod;
pub use monomial::Polynomial;
pub use series::{Series, SeriesBasis};

#[cfg(feature = "serde")]
pub(crate) use self::serde::Stored;
pub(crate) use bernstein::differentiate;
pub(crate) use coefficient::{Components, Exact, NumberOf, Real, Scalars};
pub(crate) use lanes::{Lane, from_lanes};
pub(crate) use number::Number;
pub(crate) use storage::{Storage, check_finite, map_scalars};
pub(crate) use vector::coordinates;
