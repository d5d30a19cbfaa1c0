//! Eight polynomials of one degree, one in each lane.

use super::count::{Precision, count};
use super::form::{Chart, Form};
use super::pieces::Cover;
use super::refine::refine;
use super::sweep::{SizedKernel, run_sized};
use crate::roots::{Basis, Root};
use crate::simd::Cpu;
use crate::simd::filter::{Lanes, MAX_WIDTH, Mask};

/// The most pieces in a cover, and so the most roots that a lane can prove.
const MAX_PIECES: usize = 2 * MAX_WIDTH;

/// The roots of a group on a cover, in ascending order for each lane.
#[derive(Debug, Default)]
#[repr(C, align(64))]
pub(super) struct Group {
    floats: [[f64; MAX_WIDTH]; MAX_PIECES],
    counts: [f64; MAX_WIDTH],
    /// One bit for each lane whose roots are not all proven.
    unsettled: u8,
}

impl Group {
    /// Overwrites this with the outcome for `members`, which are [ordinary](Form::ordinary) and of
    /// one length.
    pub(super) fn run(
        &mut self,
        cpu: Cpu,
        basis: Basis,
        members: &[&[f64]; MAX_WIDTH],
        cover: &Cover,
    ) {
        run_sized(
            cpu,
            members[0].len(),
            GroupKernel {
                basis,
                members,
                cover,
                group: self,
            },
        );
    }

    /// A lane's roots, unless it is unsettled.
    #[inline(always)]
    pub(super) fn roots(&self, lane: usize) -> Option<impl Iterator<Item = Root>> {
        let ranks = 0..self.counts[lane] as usize;
        (self.unsettled >> lane & 1 == 0)
            .then(|| ranks.map(move |rank| Root::above(self.floats[rank][lane], 1)))
    }
}

struct GroupKernel<'a> {
    basis: Basis,
    members: &'a [&'a [f64]; MAX_WIDTH],
    cover: &'a Cover,
    group: &'a mut Group,
}

impl SizedKernel for GroupKernel<'_> {
    #[inline(always)]
    fn run<V: Lanes, const CAPACITY: usize>(self, len: usize) {
        let Self {
            basis,
            members,
            cover,
            group,
        } = self;
        let mut columns = [[0.0; MAX_WIDTH]; CAPACITY];
        for (lane, member) in members.iter().enumerate() {
            for (column, &value) in columns.iter_mut().zip(&member[..len]) {
                column[lane] = value;
            }
        }
        let weights = Form::new(basis, &members[0][..len]).weights;
        group.unsettled = 0;
        for first in (0..MAX_WIDTH / V::WIDTH).map(|part| part * V::WIDTH) {
            let mut chart = Chart::<V, CAPACITY>::new(basis, len);
            for i in 0..len {
                chart.set(i, V::load(&columns[i][first..]), weights[i], 0.0);
            }
            solve_lanes(&mut chart, cover, first, group);
        }
    }
}

/// Counts on every piece in turn. Then refines each lane's first root, each lane's second, and so on.
#[inline(always)]
fn solve_lanes<V: Lanes, const CAPACITY: usize>(
    chart: &mut Chart<V, CAPACITY>,
    cover: &Cover,
    first: usize,
    group: &mut Group,
) {
    let (zero, none) = (V::splat(0.0), V::Mask::from_bits(0));
    let len = cover.sets().len() * MAX_WIDTH;
    let (mut crossings, mut ranks) = ([zero; MAX_PIECES], [zero; MAX_PIECES]);
    let (mut total, mut unsettled) = (zero, none);
    for i in 0..len {
        let piece = cover.piece(i);
        chart.orient(V::Mask::from_bits(u8::from(piece.reversed).wrapping_neg()));
        let count = count(
            chart,
            V::splat(piece.near),
            V::splat(piece.far),
            Precision::Plain,
        );
        total = V::select(count.single, total + V::splat(1.0), total);
        (crossings[i], ranks[i]) = (count.crossing, total);
        unsettled = unsettled | count.undecided;
    }
    total.store(&mut group.counts[first..]);
    for rank in 0..MAX_PIECES {
        let before = V::splat(rank as f64);
        let active = before.lt(total) & !unsettled;
        if !active.any() {
            break;
        }
        // The root of this rank is in the first piece whose running total exceeds the rank.
        let (mut near, mut far, mut crossing, mut reversed) = (zero, V::splat(1.0), zero, none);
        for i in (0..len).rev() {
            let (piece, reached) = (cover.piece(i), before.lt(ranks[i]));
            near = V::select(reached, V::splat(piece.near), near);
            far = V::select(reached, V::splat(piece.far), far);
            crossing = V::select(reached, crossings[i], crossing);
            reversed = if piece.reversed {
                reversed | reached
            } else {
                reversed & !reached
            };
        }
        chart.orient(reversed);
        let refined = refine(chart, (near, far), crossing, active, Precision::Plain);
        refined.float.store(&mut group.floats[rank][first..]);
        unsettled = unsettled | active & !refined.proven;
    }
    group.unsettled |= unsettled.bits() << first;
}
