//! The winding numbers on both sides of a piece, and so whether it bounds the result.

use super::contacts::Shared;
use super::probe::Probe;
use super::strand::Strands;
use crate::curve::plane::larger;
use crate::path::FillRule;
use crate::path::index::BoxTree;
use crate::{Budget, EFloat64, Result};
use alloc::vec::Vec;
use smallvec::SmallVec;

#[derive(Clone, Copy)]
pub(super) enum Operation {
    Union,
    Intersection,
    Difference,
    Xor,
}

/// The operands that wind about a point, and how often.
#[derive(Clone, Default)]
pub(super) struct Windings(SmallVec<[(usize, i64); 4]>);

impl Windings {
    pub(super) fn add(&mut self, path: usize, count: i64) {
        if count == 0 {
            return;
        }
        match self.0.binary_search_by_key(&path, |&(path, _)| path) {
            Ok(at) if self.0[at].1 == -count => drop(self.0.remove(at)),
            Ok(at) => self.0[at].1 += count,
            Err(at) => self.0.insert(at, (path, count)),
        }
    }
}

pub(super) struct Sides<'a> {
    strands: &'a Strands<'a>,
    shared: &'a [Shared],
    contours: BoxTree,
    /// For each contour, the last probe that was in its box.
    last_probe: Vec<usize>,
    probes: usize,
    operation: Operation,
    rule: FillRule,
    budget: &'a Budget,
}

impl<'a> Sides<'a> {
    pub(super) fn new(
        strands: &'a Strands<'a>,
        shared: &'a [Shared],
        operation: Operation,
        rule: FillRule,
        budget: &'a Budget,
    ) -> Self {
        Self {
            strands,
            shared,
            contours: BoxTree::new(strands.boxes.iter().copied()),
            last_probe: alloc::vec![0; strands.boxes.len()],
            probes: 0,
            operation,
            rule,
            budget,
        }
    }

    /// Whether something runs along a part of this strand.
    pub(super) fn is_shared(&self, strand: usize) -> bool {
        self.shared
            .binary_search_by_key(&strand, |shared| shared.strand)
            .is_ok()
    }

    fn is_inside(&self, windings: &Windings) -> bool {
        let filled = windings
            .0
            .iter()
            .filter(|(_, count)| self.rule == FillRule::NonZero || count % 2 != 0);
        let mut filled = filled.map(|&(path, _)| path);
        let first_two = [filled.next(), filled.next()];
        match self.operation {
            Operation::Union => first_two[0].is_some(),
            Operation::Intersection => first_two[1].is_some(),
            Operation::Difference => first_two == [Some(0), None],
            Operation::Xor => first_two[0].is_some() && first_two[1].is_none(),
        }
    }

    fn count(&self, left: &Windings, right: &Windings) -> i8 {
        i8::from(self.is_inside(left)) - i8::from(self.is_inside(right))
    }

    /// The count of a piece of `path` that nothing runs along.
    pub(super) fn count_alone(&self, left: &Windings, path: usize) -> i8 {
        let mut right = left.clone();
        right.add(path, -1);
        self.count(left, &right)
    }

    /// The winding numbers on the left of a piece, and its count, from a probe between its contacts.
    ///
    /// Whatever passes through the probe runs along the piece, and parts the same two sides.
    pub(super) fn examine(&mut self, index: usize, mut probe: Probe<'_>) -> Result<(Windings, i8)> {
        // Exchanging the axes mirrors the plane.
        let sense = if probe.axis == 0 { 1 } else { -1 };
        let (mut before, mut beyond, mut is_first) =
            (Windings::default(), Windings::default(), true);
        for other in self.on_ray(&probe) {
            self.budget.spend(100)?;
            let strand = &self.strands[other];
            let trend = strand.trends[1 - probe.axis];
            let (past, through) =
                if trend != 0 && (other == index || self.runs_along(index, other, &probe)) {
                    is_first &= other >= index;
                    (0, trend.into())
                } else if let Some(count) = probe.crossings_in_floats(strand, self.budget)? {
                    (count, 0)
                } else {
                    let found = probe.exact_crossings(strand, self.budget)?;
                    if let Some(pass) = found.first_pass {
                        is_first &=
                            other > index || (other == index && probe.is_at(pass, self.budget)?);
                    }
                    (found.beyond, found.through)
                };
            beyond.add(strand.path, sense * past);
            before.add(strand.path, sense * (past + through));
        }
        let (left, right) = if probe.rises == (sense > 0) {
            (before, beyond)
        } else {
            (beyond, before)
        };
        let count = if is_first {
            self.count(&left, &right)
        } else {
            0
        };
        Ok((left, count))
    }

    /// The strands that may cross the ray. A contour whose box is clear of the probe does not wind
    /// about it, so it is left out, and the ray ends with the last box.
    fn on_ray(&mut self, probe: &Probe<'_>) -> SmallVec<[usize; 16]> {
        self.probes += 1;
        let (mut ray, axis) = (probe.near, probe.axis);
        self.contours.near(&probe.near, &mut |contour| {
            self.last_probe[contour] = self.probes;
            let reach = larger(ray[axis].hi(), self.strands.boxes[contour][axis].hi());
            ray[axis] = EFloat64::from_bounds(ray[axis].lo(), reach);
        });
        let mut found = SmallVec::new();
        self.strands.tree.near(&ray, &mut |strand| {
            found.extend(
                (self.last_probe[self.strands[strand].contour] == self.probes).then_some(strand),
            );
        });
        found
    }

    fn runs_along(&self, strand: usize, other: usize, probe: &Probe<'_>) -> bool {
        let start = self
            .shared
            .partition_point(|shared| (shared.strand, shared.other) < (strand, other));
        let mut stretches = self.shared[start..]
            .iter()
            .take_while(|shared| (shared.strand, shared.other) == (strand, other));
        stretches.any(|shared| {
            probe
                .t
                .is_some_and(|t| shared.inner[0] < t && t < shared.inner[1])
        })
    }
}
