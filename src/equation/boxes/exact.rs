//! Exact values at rational points, for what no precision can decide.

use super::calculus::Calculus;
use super::elimination::{Order, eliminate};
use super::krawczyk::{Krawczyk, Root};
use crate::expression::{Graph, NodeId, Tape};
use crate::roots::Domain;
use crate::{Budget, EFloat64, Rational, Result};
use alloc::vec::Vec;

/// The rational with the least denominator in a bounded range, moved into the domain. `None` if it
/// is then not in the range.
pub(super) fn simplest(range: EFloat64, domain: &Domain) -> Option<Rational> {
    let [lo, hi] =
        [range.lo().next_down(), range.hi().next_up()].map(|end| Rational::try_from(end).ok());
    let simplest = match range.contains(0.0) {
        true => Rational::ZERO,
        false => Rational(dashu_ratio::RBig::simplest_in(lo?.0, hi?.0)),
    };
    let ends = Domain::from_floats(range.lo(), range.hi()).intersection(domain)?;
    Some(simplest.clamp(ends.lo?, ends.hi?))
}

/// Whether the simplest point of the box is seen to be a solution.
pub(super) fn has_exact_zero(
    source: &Graph,
    outputs: &[NodeId],
    cell: &[EFloat64],
    domains: &[Domain],
) -> bool {
    let point: Vec<_> = cell
        .iter()
        .zip(domains)
        .map(|(&range, domain)| simplest(range, domain))
        .collect();
    point.iter().all(Option::is_some) && {
        let (graph, outputs) = source.substitute(outputs, &point);
        outputs.iter().all(|&output| graph.is_zero(output))
    }
}

/// Whether a root is seen to have exactly the `fixed` coordinates, which lie in its region.
///
/// It has if they make as many equations redundant as they are, and the others have a solution in the
/// region. All are defined there, and it holds only one solution.
pub(super) fn has_coordinates(
    source: &Graph,
    outputs: &[NodeId],
    root: &Root,
    fixed: &[Option<Rational>],
    budget: &Budget,
) -> Result<bool> {
    let (mut graph, outputs) = source.substitute(outputs, fixed);
    let free: Vec<usize> = (0..fixed.len())
        .filter(|&index| fixed[index].is_none())
        .collect();
    let outputs = eliminate(&mut graph, &outputs, Order::Nonlinear, budget)?;
    if outputs.is_empty() || outputs.len() != free.len() {
        return Ok(outputs.is_empty());
    }
    let tape = Tape::fused(&mut graph, free.len(), &outputs, &[]);
    let mut krawczyk = Krawczyk::new(Calculus::new(&graph, &tape, tape.values(&graph, ())));
    let cell: Vec<EFloat64> = free.iter().map(|&index| root.range(index)).collect();
    Ok(krawczyk.prove(&cell).is_some_and(|other| {
        (free.iter().enumerate())
            .all(|(own, &index)| other.range(own).is_subset(root.region[index]))
    }))
}
