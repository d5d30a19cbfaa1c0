//! The least and the greatest value that the members of a family take at each point.

use super::value::ExactPolynomial;
use crate::polynomial::{Exact, check_finite};
use crate::roots::{Basis, Domain};
use crate::{Budget, Result, Scalar};
use alloc::vec::Vec;
use core::cmp::Ordering;

pub(super) enum Envelopes {
    /// A single polynomial is its own envelope on both sides.
    Single(Piece),
    Family {
        lower: Vec<Piece>,
        upper: Vec<Piece>,
    },
}

/// An envelope on a range in which no basis function changes sign.
pub(super) struct Piece {
    pub(super) polynomial: ExactPolynomial,
    pub(super) domain: Domain,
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
        let piece = |domain: Domain, takes_upper_bound: &dyn Fn(usize) -> bool| {
            let pick = |i: usize| bounds[i][usize::from(takes_upper_bound(i))].rational();
            let member: Vec<_> = (0..bounds.len()).map(pick).collect();
            let polynomial = ExactPolynomial::new(basis, &member, budget)?;
            Ok(Piece { polynomial, domain })
        };
        if bounds.iter().all(|[lo, hi]| lo == hi) {
            return piece(domain, &|_| false).map(Self::Single);
        }
        let side = |greatest| {
            let regions = basis.regions(bounds.len() - 1, &domain);
            regions
                .map(|region| {
                    piece(region.domain.clone(), &|i| {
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
    pub(super) fn side(&self, side: Ordering) -> &[Piece] {
        match self {
            Self::Single(piece) => core::slice::from_ref(piece),
            Self::Family { lower, .. } if side.is_lt() => lower,
            Self::Family { upper, .. } => upper,
        }
    }
}
