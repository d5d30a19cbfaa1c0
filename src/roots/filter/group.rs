//! Eight polynomials of one degree, one in each lane.

use super::count::{Precision, count};
use super::cover::Cover;
use super::form::{Chart, Form};
use super::refine::refine;
use super::sweep::{SizedKernel, run_sized};
use crate::roots::table::Block;
use crate::roots::{Basis, Root};
use crate::simd::Cpu;
use crate::simd::filter::{Lanes, MAX_WIDTH, Mask};

/// Longer polynomials fill the lanes with their own roots, and too often need a second cut.
pub(super) const MAX_GROUPED_LEN: usize = 11;

/// The most pieces in a cover.
const MAX_PIECES: usize = 2 * MAX_WIDTH;

/// One value for each member of a group.
type Row = [f64; MAX_WIDTH];

/// Polynomials with the same number of coefficients, and their indices in a block.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Group<'a> {
    pub(super) members: [&'a [f64]; MAX_WIDTH],
    pub(super) indices: [usize; MAX_WIDTH],
}

/// What all groups of a batch have in common.
#[derive(Debug)]
pub(super) struct Setting {
    pub(super) basis: Basis,
    pub(super) domain: (f64, f64),
    pub(super) cover: Cover,
}

impl Group<'_> {
    /// Enters the roots of the members in `block`. Returns a bit for each member that the first cut
    /// did not settle, whose entry must be set again.
    #[inline]
    pub(super) fn solve(
        &self,
        cpu: Cpu,
        setting: &Setting,
        census: &mut Census,
        block: &mut Block,
    ) -> u8 {
        run_sized(
            cpu,
            self.members[0].len(),
            GroupKernel {
                group: self,
                setting,
                census,
                block,
            },
        )
    }
}

struct GroupKernel<'a> {
    group: &'a Group<'a>,
    setting: &'a Setting,
    census: &'a mut Census,
    block: &'a mut Block,
}

/// What counting has found. One is reused for all groups, to save clearing it.
#[derive(Debug, Default)]
pub(super) struct Census {
    /// Bit `MAX_WIDTH * piece + member` is set where there is a single root.
    singles: u128,
    /// Byte `member` is how many of those it has.
    totals: u64,
    crossings: [Row; MAX_PIECES],
    unsettled: u8,
}

impl SizedKernel for GroupKernel<'_> {
    const MAX_LEN: usize = MAX_GROUPED_LEN;
    type Output = u8;

    #[inline(always)]
    fn run<V: Lanes, const CAPACITY: usize>(self, len: usize) -> u8 {
        let Self {
            group,
            setting,
            census,
            block,
        } = self;
        let mut rows = [[0.0; MAX_WIDTH]; CAPACITY];
        for (member, coefficients) in group.members.iter().enumerate() {
            for (row, &value) in rows.iter_mut().zip(&coefficients[..len]) {
                row[member] = value;
            }
        }
        let form = Form::new(setting.basis, &group.members[0][..len]);
        (census.singles, census.totals, census.unsettled) = (0, 0, 0);
        for part in 0..MAX_WIDTH / V::WIDTH {
            let first = part * V::WIDTH;
            census.take(
                &mut load::<V, CAPACITY>(&form, &rows, first),
                &setting.cover,
                first,
            );
        }

        // Each member gets a slot for each single root, and fills them in the order of the pieces.
        let running = census.totals.wrapping_mul(BYTES);
        let (starts, total) = ((running << 8).to_le_bytes(), (running >> 56) as usize);
        let (base, slots) = block.add_slots(total);
        let mut ends = starts;
        // The roots are dealt to the lanes afresh, so that none idles for a member with fewer.
        for done in (0..total).step_by(V::WIDTH) {
            let (count, mut owners) = (V::WIDTH.min(total - done), [0; MAX_WIDTH]);
            let (floats, proven) =
                census.refine_next::<V, CAPACITY>(&form, &rows, &setting.cover, count, &mut owners);
            for lane in 0..count {
                let (root, member) = (Root::above(floats[lane], 1), owners[lane] % MAX_WIDTH);
                slots[usize::from(ends[member])] = root;
                ends[member] += u8::from(root.is_within(setting.domain.0, setting.domain.1));
                census.unsettled |= (!proven >> lane & 1) << member;
            }
        }
        for member in 0..MAX_WIDTH {
            let span = base + usize::from(starts[member])..base + usize::from(ends[member]);
            block.set_span(group.indices[member], span);
        }
        census.unsettled
    }
}

/// A one in each byte. Multiplying by it gives the running sums of a word's bytes.
const BYTES: u64 = u64::MAX / 0xff;

/// Byte i is the number of bytes of `bits` that have bit i set.
#[inline(always)]
fn column_sums(bits: u64) -> u64 {
    let sum = |i: usize| (bits >> i & BYTES).wrapping_mul(BYTES) >> 56 << (8 * i);
    (0..8).map(sum).sum()
}

/// The chart of the members from `first` on, with the basis and weights of `form`.
#[inline(always)]
fn load<V: Lanes, const CAPACITY: usize>(
    form: &Form,
    rows: &[Row; CAPACITY],
    first: usize,
) -> Chart<V, CAPACITY> {
    let mut chart = Chart::new(form.basis, form.weights.len());
    for (i, &weight) in form.weights.iter().enumerate() {
        chart.set(i, V::load(&rows[i][first..]), weight, 0.0);
    }
    chart
}

impl Census {
    /// Counts on every piece for the members from `first` on, which are in `chart`.
    #[inline(always)]
    fn take<V: Lanes, const CAPACITY: usize>(
        &mut self,
        chart: &mut Chart<V, CAPACITY>,
        cover: &Cover,
        first: usize,
    ) {
        // One magnitude for all pieces is cheaper, and a member that needs better is solved alone.
        let (magnitude, is_ordinary) = chart.overall_magnitude();
        let (mut unsettled, mut reversed) = (!is_ordinary, false);
        for (set, pieces) in cover.sets().iter().enumerate() {
            let mut singles = 0;
            for i in 0..MAX_WIDTH {
                let piece = pieces.get(i);
                if piece.reversed != reversed {
                    reversed = piece.reversed;
                    chart.orient(!chart.reversed);
                }
                let ends = (V::splat(piece.near), V::splat(piece.far));
                let count = count(chart, ends, (magnitude, magnitude), Precision::Plain);
                count
                    .crossing
                    .store(&mut self.crossings[set * MAX_WIDTH + i][first..]);
                singles |= u64::from(count.single.bits()) << (i * MAX_WIDTH + first);
                unsettled = unsettled | count.undecided;
            }
            self.singles |= u128::from(singles) << (set * MAX_WIDTH * MAX_WIDTH);
            self.totals += column_sums(singles);
        }
        self.unsettled |= unsettled.bits() << first;
    }

    /// Takes the next `count` single roots and notes their members in `owners`. Returns the float
    /// below each, and a bit for each that is proven.
    #[inline(always)]
    fn refine_next<V: Lanes, const CAPACITY: usize>(
        &mut self,
        form: &Form,
        rows: &[Row; CAPACITY],
        cover: &Cover,
        count: usize,
        owners: &mut [usize; MAX_WIDTH],
    ) -> (Row, u8) {
        let [mut near, mut far, mut crossing, mut floats] = [[0.0; MAX_WIDTH]; 4];
        let (mut dealt, mut reversed) = ([[0.0; MAX_WIDTH]; CAPACITY], 0);
        for lane in 0..V::WIDTH {
            // Lanes past the last root get the first piece of the first member, and stay inactive.
            let position = self.singles.trailing_zeros() as usize % (MAX_PIECES * MAX_WIDTH);
            self.singles &= self.singles.wrapping_sub(1);
            let (index, member) = (position / MAX_WIDTH, position % MAX_WIDTH);
            let piece = cover.piece(index);
            (near[lane], far[lane], crossing[lane]) =
                (piece.near, piece.far, self.crossings[index][member]);
            reversed |= u8::from(piece.reversed) << lane;
            owners[lane] = member;
            for i in 0..form.weights.len() {
                dealt[i][lane] = rows[i][member];
            }
        }
        let mut chart = load::<V, CAPACITY>(form, &dealt, 0);
        chart.orient(V::Mask::from_bits(reversed));
        let active = V::Mask::from_bits(u8::MAX >> (MAX_WIDTH - count));
        let refined = refine(
            &chart,
            (V::load(&near), V::load(&far)),
            V::load(&crossing),
            active,
            Precision::Plain,
        );
        refined.float.store(&mut floats);
        (floats, refined.proven.bits())
    }
}
