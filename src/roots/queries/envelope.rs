//! The least and the greatest value that the members of a family take at each point.

use super::value::ExactPolynomial;
use crate::polynomial::{Exact, check_finite};
use crate::roots::{Basis, Domain};
use crate::{Budget, Rational, Result, Scalar};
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
        // End 0 or 1 of each coefficient, but the other end at indices of the given parity.
        let piece = |end: usize, (domain, parity): (Domain, Option<usize>)| {
            let pick = |(i, ends): (usize, &[S::Bound; 2])| {
                ends[end ^ usize::from(parity == Some(i % 2))].rational()
            };
            let member = bounds.iter().enumerate().map(pick).collect();
            let polynomial = ExactPolynomial::new(basis, member, budget)?;
            Ok(Piece { polynomial, domain })
        };
        if bounds.iter().all(|[lo, hi]| lo == hi) {
            return piece(0, (domain, None)).map(Self::Single);
        }
        let side = |end| {
            let regions = regions(basis, bounds.len() - 1, &domain);
            regions
                .map(|region| piece(end, region))
                .collect::<Result<_>>()
        };
        Ok(Self::Family {
            lower: side(0)?,
            upper: side(1)?,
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

/// The domain cut where basis functions change sign, ascending. Each part comes with the parity of
/// the indices whose basis functions are negative in it.
pub(crate) fn regions(
    basis: Basis,
    degree: usize,
    domain: &Domain,
) -> impl Iterator<Item = (Domain, Option<usize>)> {
    let (zero, one) = (Some(Rational::ZERO), Some(Rational::ONE));
    let mut regions = Vec::from([(None, zero.clone(), Some(1))]);
    match basis {
        Basis::Monomial => regions.push((zero, None, None)),
        Basis::Bernstein => {
            regions.extend([
                (zero, one.clone(), None),
                (one, None, Some((degree + 1) % 2)),
            ]);
        }
    }
    regions.into_iter().filter_map(|(lo, hi, parity)| {
        let region = domain.intersection(&Domain { lo, hi })?;
        // A region that only touches the domain repeats its neighbour's end.
        (region.lo != region.hi || region == *domain).then_some((region, parity))
    })
}
