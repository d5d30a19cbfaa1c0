//! The value of a node at an exact point: by exact rules first, then with rising precision.

use super::graph::{Graph, NodeId};
use super::numbers::{BigInterval, Enclosure};
use super::primitive::Regularity;
use super::tape::evaluate_constants;
use crate::big::product_cost;
use crate::{Budget, EFloat64, Rational, Result};
use alloc::vec::Vec;
use core::cmp::Ordering;

pub(crate) const FIRST_BITS: usize = 128;

/// A value that is zero by an identity which the graph does not know looks like any tiny number,
/// so the precision has to stop somewhere: here, plus what long literals can cancel.
const LAST_BITS: usize = 2048;
const MOST_BITS_FOR_LITERALS: usize = 1 << 14;

/// A node without variables, in a graph of its own.
pub(crate) struct ExactValue {
    graph: Graph,
    id: NodeId,
}

impl ExactValue {
    /// The node `id` of `source`, where `point` makes the variables' values.
    pub(crate) fn new(
        source: &Graph,
        id: NodeId,
        point: impl FnOnce(&mut Graph) -> Vec<NodeId>,
    ) -> Self {
        let mut graph = Graph::default();
        let point = point(&mut graph);
        let id = graph.import(source, &[id], &point)[0];
        Self { graph, id }
    }

    pub(crate) fn as_number(&self) -> Option<&Rational> {
        self.graph.as_number(self.id)
    }

    /// Encloses the value with four times more bits each time, until it is undefined, `is_enough`
    /// or past the last precision. `extra_bits` are added to each, but not to the one returned.
    pub(crate) fn refine(
        &self,
        extra_bits: usize,
        budget: &Budget,
        mut is_enough: impl FnMut(&BigInterval, Regularity) -> bool,
    ) -> Result<(BigInterval, Regularity, usize)> {
        let parts = self.graph.parts(&[self.id]);
        let numbers = parts.iter().filter_map(|&part| self.graph.as_number(part));
        let longest = numbers.map(Rational::bit_size).max().unwrap_or(0) as usize;
        let last = match self.graph.facts(self.id).has_parameter {
            true => FIRST_BITS,
            false => {
                LAST_BITS
                    + (2 * longest)
                        .saturating_sub(256)
                        .min(MOST_BITS_FOR_LITERALS)
            }
        };
        let mut bits = FIRST_BITS;
        loop {
            budget.spend(big_cost(parts.len(), bits + extra_bits))?;
            let (mut values, regularity) =
                evaluate_constants::<BigInterval>(&self.graph, &[self.id], bits + extra_bits);
            let value = values.swap_remove(0);
            if bits == last || value.to_floats().is_empty() || is_enough(&value, regularity) {
                return Ok((value, regularity, bits));
            }
            bits = last.min(4 * bits);
        }
    }

    /// The sign if the value is proven to exist and to have one, with the evaluation that says so.
    pub(crate) fn probe(&self, budget: &Budget) -> Result<Probe> {
        if let Some(number) = self.as_number() {
            let range = self.graph.facts(self.id).range;
            return Ok(Probe {
                sign: Some(number.sign()),
                range,
                bits: FIRST_BITS,
            });
        }
        let sign = |value: &BigInterval, regularity| {
            value
                .common_sign()
                .filter(|_| regularity >= Regularity::Defined)
        };
        let (value, regularity, bits) = self.refine(0, budget, |value, regularity| {
            sign(value, regularity).is_some()
        })?;
        Ok(Probe {
            sign: sign(&value, regularity),
            range: value.to_floats(),
            bits,
        })
    }
}

/// A value at a point.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Probe {
    pub(crate) sign: Option<Ordering>,
    pub(crate) range: EFloat64,
    /// The precision that it took.
    pub(crate) bits: usize,
}

/// About the machine-word operations of evaluating this many nodes in big intervals.
pub(crate) fn big_cost(nodes: usize, bits: usize) -> u64 {
    let bits = bits as u64;
    product_cost(nodes.saturating_mul(4 * bits.isqrt() as usize), bits, bits)
}
