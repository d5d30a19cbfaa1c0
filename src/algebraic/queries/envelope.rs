//! The least and the greatest value that the members of a family take at each point.

use crate::algebraic::Quotient;
use crate::big::{IntPoly, common_denominator};
use crate::polynomial::{Exact, check_finite};
use crate::roots::{Basis, Domain};
use crate::{Budget, Result, Scalar};
use alloc::vec::Vec;
use core::cmp::Ordering;

pub(super) enum Envelopes {
    /// A single polynomial is its own envelope on both sides.
    Single(Branch),
    Family {
        lower: Vec<Branch>,
        upper: Vec<Branch>,
    },
}

/// An envelope on a range in which no basis function changes sign.
pub(super) struct Branch {
    pub(super) numerator: IntPoly,
    /// A positive constant.
    denominator: IntPoly,
    pub(super) domain: Domain,
}

impl Branch {
    pub(super) fn values(&self) -> Quotient<'_> {
        Quotient(&self.numerator, &self.denominator)
    }
}

impl Envelopes {
    pub(super) fn new<S: Scalar>(
        basis: Basis,
        coefficients: &[S],
        domain: Domain,
        budget: &Budget,
    ) -> Result<Self> {
        check_finite(coefficients)?;
        let bounds: Vec<_> = coefficients.iter().map(S::bounds).collect();
        let branch = |domain: Domain, takes_upper_bound: &dyn Fn(usize) -> bool| {
            let pick = |i: usize| bounds[i][usize::from(takes_upper_bound(i))].rational();
            let member: Vec<_> = (0..bounds.len()).map(pick).collect();
            Ok(Branch {
                numerator: basis.to_integers(&member, budget)?,
                denominator: IntPoly::constant(common_denominator(&member, budget)?),
                domain,
            })
        };
        if bounds.iter().all(|[lo, hi]| lo == hi) {
            return branch(domain, &|_| false).map(Self::Single);
        }
        let side = |greatest| {
            let regions = basis.regions(bounds.len() - 1, &domain);
            regions
                .map(|region| {
                    branch(region.domain.clone(), &|i| {
                        region.takes_upper_bound(i, greatest)
                    })
                })
                .collect::<Result<_>>()
        };
        Ok(Self::Family {
            lower: side(false)?,
            upper: side(true)?,
        })
    }

    /// The lower envelope for `Less`, and the upper for `Greater`.
    pub(super) fn side(&self, side: Ordering) -> &[Branch] {
        match self {
            Self::Single(branch) => core::slice::from_ref(branch),
            Self::Family { lower, .. } if side.is_lt() => lower,
            Self::Family { upper, .. } => upper,
        }
    }
}
