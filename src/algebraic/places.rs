//! The roots and turning points of integer polynomials, as plain lists.

use crate::big::IntPoly;
use crate::roots::{Domain, isolate};
use crate::{Budget, EFloat64, ExactRoot, Rational, Result, Roots};
use alloc::vec::Vec;

/// The roots in `domain`, ascending; none for the zero polynomial.
pub(crate) fn roots_in(
    polynomial: &IntPoly,
    domain: &Domain,
    budget: &Budget,
) -> Result<Vec<ExactRoot>> {
    Ok(match isolate(polynomial, domain, budget)? {
        Roots::Found(roots) => roots.into_iter().collect(),
        Roots::ZeroEverywhere => Vec::new(),
    })
}

/// The roots in [0, 1], ascending; none for the zero polynomial.
pub(crate) fn unit_roots(polynomial: &IntPoly, budget: &Budget) -> Result<Vec<ExactRoot>> {
    roots_in(polynomial, &Domain::unit(), budget)
}

/// 0, the points between 0 and 1 where `slope` changes sign, and 1.
pub(crate) fn turning_points(slope: &IntPoly, budget: &Budget) -> Result<Vec<ExactRoot>> {
    let mut points = unit_roots(slope, budget)?;
    points.retain(|root| root.multiplicity() % 2 == 1 && !is_end(root.enclosure()));
    points.insert(0, ExactRoot::from_rational(Rational::ZERO));
    points.push(ExactRoot::from_rational(Rational::ONE));
    Ok(points)
}

/// Whether a tightest enclosure is that of 0 or of 1.
pub(crate) fn is_end(parameter: EFloat64) -> bool {
    parameter == EFloat64::ZERO || parameter == EFloat64::ONE
}
