//! Bézier curves and splines.

mod intersect;

pub use intersect::*;

use crate::BernsteinPolynomial;

/// A Bézier curve of any degree in `D` dimensions: a [`BernsteinPolynomial`] whose coefficients
/// are its control points.
pub type Bezier<T = f64, const D: usize = 2> = BernsteinPolynomial<[T; D]>;
