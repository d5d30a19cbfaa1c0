//! One polynomial, with eight of its pieces in the lanes.

use super::count::{Precision, count};
use super::form::{Chart, Form, MAX_LEN};
use super::pieces::Pieces;
use super::refine::refine;
use crate::simd::Cpu;
use crate::simd::filter::{self, LaneKernel, Lanes, MAX_WIDTH, Mask};

/// What is known of eight pieces. A mask has a bit for each, and a piece that is neither `single`
/// nor `undecided` has no root.
#[derive(Debug, Default)]
#[repr(C, align(64))]
pub(super) struct Sweep {
    pub(super) floats: [f64; MAX_WIDTH],
    /// There is one root, and it is simple.
    pub(super) single: u8,
    /// The single root lies strictly between its entry in `floats` and the next float.
    pub(super) proven: u8,
    /// The single root is as close to its entry in `floats` as floats can tell.
    pub(super) converged: u8,
    pub(super) undecided: u8,
    /// The values at both ends are lost in rounding errors.
    pub(super) drowned: u8,
}

impl Sweep {
    /// Overwrites this with the outcome for a moderate form of degree 1 or more.
    #[inline(always)]
    pub(super) fn run(&mut self, cpu: Cpu, form: &Form, pieces: &Pieces, precision: Precision) {
        let kernel = SweepKernel {
            form,
            pieces,
            precision,
            sweep: self,
        };
        run_sized(cpu, form.values.len(), kernel);
    }
}

struct SweepKernel<'a> {
    form: &'a Form<'a>,
    pieces: &'a Pieces,
    precision: Precision,
    sweep: &'a mut Sweep,
}

impl SizedKernel for SweepKernel<'_> {
    #[inline(always)]
    fn run<V: Lanes, const CAPACITY: usize>(self, len: usize) {
        let Self {
            form,
            pieces,
            precision,
            sweep,
        } = self;
        let mut chart = Chart::<V, CAPACITY>::new(form.basis, len);
        chart.fill(form);
        let (mut single, mut proven, mut converged, mut undecided, mut drowned) = (0, 0, 0, 0, 0);
        for first in (0..MAX_WIDTH / V::WIDTH).map(|part| part * V::WIDTH) {
            chart.orient(V::Mask::from_bits(pieces.reversed >> first));
            let (near, far) = (
                V::load(&pieces.near[first..]),
                V::load(&pieces.far[first..]),
            );
            let count = count(&chart, near, far, precision);
            single |= count.single.bits() << first;
            undecided |= count.undecided.bits() << first;
            drowned |= count.drowned.bits() << first;
            if count.single.any() {
                let refined = refine(&chart, (near, far), count.crossing, count.single, precision);
                refined.float.store(&mut sweep.floats[first..]);
                proven |= refined.proven.bits() << first;
                converged |= refined.converged.bits() << first;
            }
        }
        (sweep.single, sweep.proven, sweep.converged) = (single, proven, converged);
        (sweep.undecided, sweep.drowned) = (undecided, drowned);
    }
}

/// A [`LaneKernel`] over `len` coefficients, which it keeps in arrays of `CAPACITY`.
pub(super) trait SizedKernel {
    fn run<V: Lanes, const CAPACITY: usize>(self, len: usize);
}

/// Runs `kernel` with room for `len` coefficients, from 2 to [`MAX_LEN`].
#[inline(always)]
pub(super) fn run_sized<K: SizedKernel>(cpu: Cpu, len: usize, kernel: K) {
    match len {
        3 => filter::run(cpu, Sized::<K, 3>(kernel, len)),
        4 => filter::run(cpu, Sized::<K, 4>(kernel, len)),
        5 => filter::run(cpu, Sized::<K, 5>(kernel, len)),
        6 => filter::run(cpu, Sized::<K, 6>(kernel, len)),
        ..=12 => filter::run(cpu, Sized::<K, 12>(kernel, len)),
        13..=24 => filter::run(cpu, Sized::<K, 24>(kernel, len)),
        _ => filter::run(cpu, Sized::<K, MAX_LEN>(kernel, len)),
    }
}

struct Sized<K, const CAPACITY: usize>(K, usize);

impl<K: SizedKernel, const CAPACITY: usize> LaneKernel for Sized<K, CAPACITY> {
    type Output = ();

    #[inline(always)]
    fn run<V: Lanes>(self) {
        // The small sizes are exact. Saying so unrolls their loops and keeps them in registers.
        let len = if CAPACITY <= 6 {
            CAPACITY
        } else {
            self.1.clamp(2, CAPACITY)
        };
        self.0.run::<V, CAPACITY>(len);
    }
}

/// The positions of the set bits, in ascending order.
#[inline(always)]
pub(super) fn positions(mut bits: u8) -> impl Iterator<Item = usize> {
    core::iter::from_fn(move || {
        let position = (bits != 0).then(|| bits.trailing_zeros() as usize);
        bits &= bits.wrapping_sub(1);
        position
    })
}
