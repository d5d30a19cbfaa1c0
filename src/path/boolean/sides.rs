//! The winding numbers on both sides of a piece, from a ray that starts at an exact point of it.

use super::contacts::Shared;
use super::net::Wide;
use super::strand::{Strand, Strands};
use crate::big::magnitude_bits;
use crate::curve::plane::{Vector, larger};
use crate::curve::{crossings_about_origin, exact_crossings};
use crate::path::FillRule;
use crate::path::index::{Bounds, BoxTree};
use crate::{Budget, EFloat64, Rational, Result};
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

/// A point of a strand, at which the strand is not level with the ray.
struct Probe {
    t: Rational,
    /// The axis that the ray runs along.
    axis: usize,
    /// Whether the other coordinate grows there.
    rises: bool,
    near: Bounds,
    exact: Option<[Rational; 2]>,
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

    /// The winding numbers on the left of a piece, and its count. No contact is between `from` and `to`.
    ///
    /// So whatever passes through the probe runs along the piece, and parts the same two sides.
    pub(super) fn examine(
        &mut self,
        index: usize,
        from: &Rational,
        to: &Rational,
    ) -> Result<(Windings, i8)> {
        let (strands, budget) = (self.strands, self.budget);
        let mut probe = Probe::between(&strands[index], from, to)?;
        // Exchanging the axes mirrors the plane.
        let (across, sense) = (1 - probe.axis, if probe.axis == 0 { 1 } else { -1 });
        let (mut before, mut beyond, mut is_first) =
            (Windings::default(), Windings::default(), true);
        for other in self.on_ray(&probe) {
            budget.spend(100)?;
            let strand = &strands[other];
            let trend = strand.trends[across];
            let (past, through) = if trend != 0
                && (other == index || self.runs_along(index, other, &probe.t))
            {
                is_first &= other >= index;
                (0, trend.into())
            } else if let Some(count) = probe.crossings_in_floats(strand, budget)? {
                (count, 0)
            } else {
                let point = probe.exact(&strands[index])?;
                let mut offsets = strand.segment.homogeneous(point).0;
                offsets
                    .iter_mut()
                    .for_each(|offset| offset.rotate_left(1 - across));
                let found = exact_crossings(&offsets, &[Rational::ZERO, Rational::ZERO], budget)?;
                if let Some(mut pass) = found.first_pass {
                    is_first &= other > index
                        || (other == index && pass.compare_rational(&probe.t, budget)?.is_eq());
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
    fn on_ray(&mut self, probe: &Probe) -> Vec<usize> {
        self.probes += 1;
        let (mut ray, axis) = (probe.near, probe.axis);
        self.contours.near(&probe.near, &mut |contour| {
            self.last_probe[contour] = self.probes;
            let reach = larger(ray[axis].hi(), self.strands.boxes[contour][axis].hi());
            ray[axis] = EFloat64::from_bounds(ray[axis].lo(), reach);
        });
        let mut found = Vec::new();
        self.strands.tree.near(&ray, &mut |strand| {
            found.extend(
                (self.last_probe[self.strands[strand].contour] == self.probes).then_some(strand),
            );
        });
        found
    }

    fn runs_along(&self, strand: usize, other: usize, t: &Rational) -> bool {
        let start = self
            .shared
            .partition_point(|shared| (shared.strand, shared.other) < (strand, other));
        let mut stretches = self.shared[start..]
            .iter()
            .take_while(|shared| (shared.strand, shared.other) == (strand, other));
        stretches.any(|shared| {
            t.exact_f64()
                .is_some_and(|t| shared.inner[0] < t && t < shared.inner[1])
        })
    }
}

impl Probe {
    fn between(strand: &Strand<'_>, from: &Rational, to: &Rational) -> Result<Self> {
        // A short parameter is cheap to be exact about. One off the middle is seldom level with a joint.
        let width = to - from;
        let bits =
            6 + magnitude_bits(width.denominator().as_ibig()) - magnitude_bits(width.numerator());
        let target = from + width * Rational::from_dyadic(15.into(), -5);
        let units = (target.numerator() << bits) / target.denominator();
        let mut t = Rational::from_dyadic((units >> 1 << 1) - 1, -(bits as i64));

        let extent =
            |axis: usize| strand.segment.hull[axis].width() * f64::from(strand.trends[axis].abs());
        let across = usize::from(strand.trends[1] != 0 && extent(1) >= extent(0));
        if let Some(float) = t.exact_f64().filter(|_| strand.trends[across] != 0) {
            let near = strand.point(Wide::exact(float)).map(|c| {
                let error = 2.0 * c.spread();
                EFloat64::from_bounds(-error, error) + c.hi
            });
            return Ok(Self {
                t,
                axis: 1 - across,
                rises: strand.trends[across] > 0,
                near,
                exact: None,
            });
        }
        let curve = strand.segment.weighted();
        loop {
            let velocity = curve.eval_derivative(1, t.clone())?;
            let across = usize::from(velocity[1].abs() >= velocity[0].abs());
            if velocity[across].is_zero() {
                // A curve stands still at only a few parameters.
                t = (t + to) * Rational::from_dyadic(1.into(), -1);
                continue;
            }
            let point = curve.eval(t.clone())?;
            let (near, rises) = (
                point.each_ref().map(EFloat64::from),
                velocity[across].sign().is_gt(),
            );
            return Ok(Self {
                t,
                axis: 1 - across,
                rises,
                near,
                exact: Some(point),
            });
        }
    }

    fn exact(&mut self, strand: &Strand<'_>) -> Result<&[Rational; 2]> {
        let point = match self.exact.take() {
            Some(point) => point,
            None => strand.segment.weighted().eval(self.t.clone())?,
        };
        Ok(self.exact.insert(point))
    }

    /// The denominator is positive, so a rational curve crosses the ray as its numerator does.
    ///
    /// An offset errs by 3u·M besides the probe's doubt. Its weight is at most 1, and the three
    /// roundings of that weight and of the product add 6u·M.
    fn crossings_in_floats(&self, strand: &Strand<'_>, budget: &Budget) -> Result<Option<i64>> {
        let origin = Vector(self.near.map(EFloat64::lo));
        let weights = strand
            .curve
            .weights
            .as_ref()
            .map(|weights| &weights.heads[..]);
        let most = weights.map_or(1.0, |all| {
            all.iter().map(|weight| weight.0[0]).fold(0.0, larger)
        });
        let offsets = strand.curve.heads.iter().enumerate().map(|(i, &point)| {
            let offset = (point - origin) * weights.map_or(1.0, |all| all[i].0[0] / most);
            Vector([offset.0[self.axis], offset.0[1 - self.axis]])
        });
        let scale = larger(strand.magnitude, origin.max_norm());
        let doubt = larger(self.near[0].width(), self.near[1].width());
        crossings_about_origin(offsets.collect(), None, scale, doubt, budget)
    }
}
