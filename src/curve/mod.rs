//! Bézier curves and splines.

mod classify;
mod features;
mod forms;
mod frame;
mod hull;
mod intersect;
#[cfg(feature = "kurbo")]
mod kurbo;
mod quick;
mod spline;
mod vector;

pub use classify::CubicShape;
pub use features::Extremum;
pub use forms::CubicForm;
pub use frame::{Frame, FrameOutcome};
pub use intersect::*;
pub use spline::{Closure, Joint, KnotSpacing, Spline, SplineSolution, Verdict};

use crate::BernsteinPolynomial;

/// A Bézier curve of any degree in `D` dimensions: a [`BernsteinPolynomial`] whose coefficients
/// are its control points.
pub type Bezier<T = f64, const D: usize = 2> = BernsteinPolynomial<[T; D]>;
