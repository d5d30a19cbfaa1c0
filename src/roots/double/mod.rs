//! Root isolation in double precision only.

use super::search::Coefficients;
use super::{Basis, Domain, RootEnclosure, Roots};
use crate::{Budget, Result};

/// Encloses the roots of every member of the family of finite `coefficients`.
pub(super) fn solve(
    basis: Basis,
    coefficients: Coefficients,
    domain: &Domain,
    budget: &Budget,
) -> Result<Roots<RootEnclosure>> {
    super::family::solve(basis, &coefficients.rational_bounds(), domain, budget)
}
