//! The float filter for exact `f64` coefficients.

use super::{Basis, Root, Roots};
use crate::{Budget, Result};

/// The roots in `[lo, hi]`, whose ends may be infinite.
pub(super) fn solve(
    basis: Basis,
    coefficients: &[f64],
    lo: f64,
    hi: f64,
    budget: &Budget,
) -> Result<Roots<Root>> {
    super::exact::solve_floats(basis, coefficients, lo, hi, budget)
}
