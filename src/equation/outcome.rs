//! What is reported about solutions and optima.

use crate::{EFloat64, Proof};
use alloc::vec::Vec;

/// A box that may hold solutions of a [`System`](crate::System), and what is proven about it.
///
/// The proof speaks of the solutions that are in both this box and the domain searched. With
/// interval parameters it holds for each choice of them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Solution {
    pub(super) enclosure: Vec<EFloat64>,
    pub(super) proof: Proof,
}

impl Solution {
    /// A range for each variable, in their order.
    #[must_use]
    pub fn enclosure(&self) -> &[EFloat64] {
        &self.enclosure
    }

    /// [`Unique`](Proof::Unique) also says that the Jacobian matrix is regular at the solution.
    #[must_use]
    pub fn proof(&self) -> Proof {
        self.proof
    }
}

/// The least or the greatest value of an [`Expression`](crate::Expression) on a box, and where it
/// is taken.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct GlobalOptimum {
    pub(super) value: EFloat64,
    pub(super) places: Vec<Vec<EFloat64>>,
}

impl GlobalOptimum {
    /// An enclosure of the infimum or supremum over the points where the expression is defined. It
    /// is unbounded if no bound was proven, as at a pole.
    #[must_use]
    pub fn value(&self) -> EFloat64 {
        self.value
    }

    /// Boxes that together hold every point where the optimum is taken, ascending in the first
    /// variable. Each has a range for each variable. Values too close to tell apart count as a tie.
    pub fn places(&self) -> impl ExactSizeIterator<Item = &[EFloat64]> {
        self.places.iter().map(Vec::as_slice)
    }
}
