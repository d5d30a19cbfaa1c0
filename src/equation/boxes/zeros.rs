//! What the search for the solutions of a system does with one box.

use super::ball::ball;
use super::calculus::Calculus;
use super::contractor::{Contractor, has_shrunk};
use super::dive::{Findings, Goal, Verdict};
use super::krawczyk::{Krawczyk, Root};
use super::space::Space;
use crate::expression::{Graph, Tape};
use crate::simd::interval::power_of_two;
use crate::{EFloat64, Result};
use alloc::vec::Vec;

/// A box of this size is so near a regular solution that one step of Krawczyk's gives all its digits.
const CONVERGED: f64 = power_of_two(-30);
/// If one of this size stops shrinking, rounding errors may be the cause.
pub(super) const STALLED: f64 = power_of_two(-12);
pub(super) const MOST_ROUNDS: usize = 48;

#[derive(Clone)]
pub(super) struct Zeros<'a> {
    space: &'a Space,
    pub(super) contractor: Contractor<'a>,
    pub(super) krawczyk: Krawczyk<'a>,
    before: Vec<EFloat64>,
}

impl<'a> Zeros<'a> {
    pub(super) fn new(graph: &'a Graph, tape: &'a Tape, space: &'a Space) -> Result<Self> {
        let contractor = Contractor::new(graph, tape, space.axes.len(), EFloat64::ZERO)?;
        let krawczyk = Krawczyk::new(Calculus::new(graph, tape, contractor.reached.clone()));
        Ok(Self {
            space,
            contractor,
            krawczyk,
            before: space.whole(),
        })
    }

    /// Whether the cell was proven to hold no solution but the one that this adds to the findings.
    fn isolates(&mut self, cell: &[EFloat64], findings: &mut Findings) -> bool {
        let is_square = self.contractor.targets.len() == cell.len();
        let Some(mut root) = is_square.then(|| self.krawczyk.prove(cell)).flatten() else {
            return false;
        };
        let is_outside = |root: &Root, index: usize| root.range(index).is_disjoint(cell[index]);
        let is_elsewhere = |root: &Root| (0..cell.len()).any(|index| is_outside(root, index));
        if !is_elsewhere(&root) {
            self.krawczyk.polish(&mut root, Root::is_tight);
            self.krawczyk.try_centre(&mut root);
        }
        findings
            .roots
            .extend(Some(root).filter(|root| !is_elsewhere(root)));
        true
    }
}

impl Goal for Zeros<'_> {
    const HAS_OBJECTIVE: bool = false;

    fn prune(&mut self, cell: &mut [EFloat64], _: &mut f64, findings: &mut Findings) -> Verdict {
        for _ in 0..MOST_ROUNDS {
            self.before.copy_from_slice(cell);
            if !self.contractor.contract(cell) {
                return Verdict::Settled;
            }
            let size = self.space.size(cell);
            if size > CONVERGED && has_shrunk(&self.before, cell) {
                continue;
            }
            if (size <= STALLED || self.krawczyk.calculus.has_parameter)
                && self.isolates(cell, findings)
            {
                return Verdict::Settled;
            }
            if size <= STALLED
                && !narrow_precisely(&mut self.contractor, &mut self.krawczyk.calculus, cell, 0)
            {
                return Verdict::Settled;
            }
            if !has_shrunk(&self.before, cell) {
                break;
            }
        }
        Verdict::Open
    }

    fn blame(&mut self) -> &[f64] {
        self.contractor.blame(1.0)
    }

    /// What accumulates mostly does so at zero, and is best met early.
    fn prefers_upper(&self, _: usize, range: EFloat64) -> bool {
        range.hi() <= 0.0
    }

    fn take_work(&mut self) -> u64 {
        core::mem::take(&mut self.contractor.work)
            + core::mem::take(&mut self.krawczyk.calculus.work)
    }
}

/// Narrows a cell by the outputs from `first`, with their precise values at its centre. That sees
/// through the rounding errors around a singular point. Returns false if nothing is left.
pub(super) fn narrow_precisely(
    contractor: &mut Contractor<'_>,
    calculus: &mut Calculus<'_>,
    cell: &mut [EFloat64],
    first: usize,
) -> bool {
    if calculus.differentiate(cell).is_none() {
        return true;
    }
    let centre: Vec<f64> = cell.iter().map(|&range| ball(range).0).collect();
    calculus.evaluate_precisely(&centre, contractor.targets.len());
    contractor.narrow_by_slopes(cell, first, &calculus.values, &calculus.jacobian)
}
