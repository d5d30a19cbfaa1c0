//! Cutting a domain into pieces, eight at a time.
//!
//! The line of t is four arcs, on each of which x or 1/x runs from zero to about ±1. The cuts are at
//! unremarkable numbers, and a little outside the domain, so that the roots that people plant (1/2,
//! 1/3, the domain's ends) fall inside a piece, where they are no harder than any other.

use super::form::power_of_two;
use crate::roots::Basis;
use crate::simd::filter::MAX_WIDTH;

/// Where x hands over to 1/x.
const SEAM: f64 = 1.031_790_462_318_557;
/// Rounded up, so that the arcs overlap.
const REVERSED_SEAM: f64 = (1.0 / SEAM).next_up();

/// Cuts of an arc into eight, as fractions of its length from the end nearer to zero.
const EIGHTHS: [f64; 9] = [
    0.0, 0.126_13, 0.252_71, 0.378_39, 0.503_87, 0.628_91, 0.753_17, 0.877_03, 1.0,
];
/// Cuts into four. Typical Bernstein roots crowd towards x = 0, and monomial ones towards |x| = 1.
const BERNSTEIN_QUARTERS: [f64; 5] = [0.0, 0.091_37, 0.271_93, 0.563_71, 1.0];
const MONOMIAL_QUARTERS: [f64; 5] = [0.0, 0.371_93, 0.641_37, 0.843_71, 1.0];
/// Cuts of a piece that starts at zero, where roots of any exponent may hide.
const TOWARDS_ZERO: [f64; 9] = [
    0.0, 1.37e-18, 1.13e-7, 1.07e-3, 0.037_13, 0.171_93, 0.391_37, 0.673_71, 1.0,
];

/// A closed range of x, or of 1/x if `reversed`. Its ends have one sign and |near| < |far| ≤ 1.1.
#[derive(Clone, Copy, Debug)]
pub(super) struct Piece {
    pub(super) near: f64,
    pub(super) far: f64,
    pub(super) reversed: bool,
}

impl Piece {
    /// The coordinate of `t` in this piece's chart, with a relative error of at most 2u, or
    /// 2^-1075 absolute.
    const fn coordinate(&self, basis: Basis, t: f64) -> f64 {
        match (basis, self.reversed) {
            (Basis::Monomial, false) => t,
            (Basis::Monomial, true) => 1.0 / t,
            (Basis::Bernstein, _) if t.is_infinite() => -1.0,
            (Basis::Bernstein, false) => t / (1.0 - t),
            (Basis::Bernstein, true) => (1.0 - t) / t,
        }
    }

    /// The t of a coordinate, after at most two roundings.
    const fn parameter(&self, basis: Basis, x: f64) -> f64 {
        match (basis, self.reversed) {
            (Basis::Monomial, false) => x,
            (Basis::Monomial, true) => 1.0 / x,
            (Basis::Bernstein, false) => x / (1.0 + x),
            (Basis::Bernstein, true) => 1.0 / (1.0 + x),
        }
    }

    /// A range of t that contains the piece. Three floats outward make up for two roundings.
    pub(super) const fn range(&self, basis: Basis) -> (f64, f64) {
        let (a, b) = (
            self.parameter(basis, self.near),
            self.parameter(basis, self.far),
        );
        (
            a.min(b).next_down().next_down().next_down(),
            a.max(b).next_up().next_up().next_up(),
        )
    }

    /// Whether the rounded coordinate of `t` is in the piece.
    pub(super) fn holds(&self, basis: Basis, t: f64) -> bool {
        (self.near.min(self.far)..=self.near.max(self.far)).contains(&self.coordinate(basis, t))
    }

    /// Whether floats are too coarse to cut the piece to any purpose.
    pub(super) fn is_narrow(&self) -> bool {
        (self.far - self.near).abs() < self.far.abs() * power_of_two(-36) + power_of_two(-800)
    }

    /// Eight pieces that make up this one, which must not be narrow.
    pub(super) fn split(&self) -> Pieces {
        let mut pieces = Pieces::EMPTY;
        if self.near == 0.0 {
            pieces.cut(0, self, &TOWARDS_ZERO);
        } else if self.far.abs() < 32.0 * self.near.abs() {
            pieces.cut(0, self, &EIGHTHS);
        } else {
            // Even steps in the bits are even steps in the exponent.
            let (near, far) = (self.near.to_bits(), self.far.to_bits());
            let mut cuts = [self.far; MAX_WIDTH + 1];
            for (i, cut) in (0..).zip(&mut cuts[..MAX_WIDTH]) {
                *cut = f64::from_bits(near + (far - near) / MAX_WIDTH as u64 * i);
            }
            pieces.place(0, self, &cuts);
        }
        pieces
    }

    /// The part of this arc that covers `lo..=hi`, with a margin; none if that is only x = 0.
    const fn clipped(&self, basis: Basis, lo: f64, hi: f64) -> Option<Self> {
        let zero = self.parameter(basis, self.near);
        let (start, end) = self.range(basis);
        let (start, end) = if self.ascends() {
            (zero, end)
        } else {
            (start, zero)
        };
        let (lo, hi) = (lo.max(start), hi.min(end));
        if lo > hi {
            return None;
        }
        let (a, b) = (
            self.coordinate(basis, lo).abs(),
            self.coordinate(basis, hi).abs(),
        );
        let (near, far) = (a.min(b), a.max(b));
        if far == 0.0 {
            return None;
        }
        let margin = (far - near) * 0.007_13 + far * power_of_two(-24) + power_of_two(-790);
        Some(Self {
            near: (near - margin).max(0.0).copysign(self.far),
            far: (far + margin).min(self.far.abs()).copysign(self.far),
            reversed: self.reversed,
        })
    }

    /// Whether t grows from the near end to the far end.
    const fn ascends(&self) -> bool {
        (self.far > 0.0) != self.reversed
    }
}

/// Eight pieces in ascending order of t, laid out for loading into lanes.
#[derive(Clone, Copy, Debug)]
#[repr(C, align(64))]
pub(super) struct Pieces {
    pub(super) near: [f64; MAX_WIDTH],
    pub(super) far: [f64; MAX_WIDTH],
    /// One bit for each piece.
    pub(super) reversed: u8,
}

impl Pieces {
    const EMPTY: Self = Self {
        near: [0.0; MAX_WIDTH],
        far: [0.0; MAX_WIDTH],
        reversed: 0,
    };

    #[inline(always)]
    pub(super) fn get(&self, i: usize) -> Piece {
        Piece {
            near: self.near[i],
            far: self.far[i],
            reversed: self.reversed >> i & 1 != 0,
        }
    }

    /// Writes the parts of `whole` from position `first` on, given the cuts as fractions.
    #[inline(always)]
    const fn cut<const CUTS: usize>(
        &mut self,
        first: usize,
        whole: &Piece,
        fractions: &[f64; CUTS],
    ) {
        let mut cuts = [whole.far; CUTS];
        cuts[0] = whole.near;
        let mut i = 1;
        while i + 1 < CUTS {
            cuts[i] = whole.near + (whole.far - whole.near) * fractions[i];
            i += 1;
        }
        self.place(first, whole, &cuts);
    }

    /// Writes the parts of `whole` from position `first` on, given the cuts from near to far.
    #[inline(always)]
    const fn place<const CUTS: usize>(&mut self, first: usize, whole: &Piece, cuts: &[f64; CUTS]) {
        let mut i = 0;
        while i + 1 < CUTS {
            let position = first + if whole.ascends() { i } else { CUTS - 2 - i };
            (self.near[position], self.far[position]) = (cuts[i], cuts[i + 1]);
            self.reversed |= (whole.reversed as u8) << position;
            i += 1;
        }
    }
}

/// Pieces that cover a domain, but for the points where x or 1/x is zero. They reach a little
/// beyond it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cover {
    sets: [Pieces; 2],
    len: usize,
}

impl Cover {
    /// The cover of [0, 1] or of the real line, which are worked out at compile time.
    #[inline(always)]
    pub(super) fn standard(basis: Basis, lo: f64, hi: f64) -> Option<&'static Self> {
        const fn both_bases(lo: f64, hi: f64) -> [Cover; 2] {
            [
                Cover::new(Basis::Monomial, lo, hi),
                Cover::new(Basis::Bernstein, lo, hi),
            ]
        }
        static UNIT: [Cover; 2] = both_bases(0.0, 1.0);
        static LINE: [Cover; 2] = both_bases(f64::NEG_INFINITY, f64::INFINITY);
        let index = usize::from(matches!(basis, Basis::Bernstein));
        match (lo, hi) {
            (0.0, 1.0) => Some(&UNIT[index]),
            (f64::NEG_INFINITY, f64::INFINITY) => Some(&LINE[index]),
            _ => None,
        }
    }

    pub(super) const fn new(basis: Basis, lo: f64, hi: f64) -> Self {
        const fn arc(far: f64, reversed: bool) -> Piece {
            Piece {
                near: 0.0_f64.copysign(far),
                far,
                reversed,
            }
        }
        let (positive, beyond) = (arc(SEAM, false), arc(REVERSED_SEAM, true));
        let (arcs, quarters) = match basis {
            Basis::Monomial => (
                [
                    arc(-REVERSED_SEAM, true),
                    arc(-SEAM, false),
                    positive,
                    beyond,
                ],
                &MONOMIAL_QUARTERS,
            ),
            Basis::Bernstein => (
                [arc(-1.0, false), positive, beyond, arc(-1.0, true)],
                &BERNSTEIN_QUARTERS,
            ),
        };
        let (mut parts, mut count, mut i) = (arcs, 0, 0);
        while i < arcs.len() {
            if let Some(part) = arcs[i].clipped(basis, lo, hi) {
                parts[count] = part;
                count += 1;
            }
            i += 1;
        }
        let (mut sets, mut len) = ([Pieces::EMPTY; 2], 0);
        while 2 * len < count {
            if 2 * len + 1 == count {
                sets[len].cut(0, &parts[2 * len], &EIGHTHS);
            } else {
                sets[len].cut(0, &parts[2 * len], quarters);
                sets[len].cut(MAX_WIDTH / 2, &parts[2 * len + 1], quarters);
            }
            len += 1;
        }
        Self { sets, len }
    }

    /// The pieces, in ascending order of t.
    #[inline(always)]
    pub(super) fn sets(&self) -> &[Pieces] {
        &self.sets[..self.len]
    }

    /// Piece `i`, counted through the sets.
    #[inline(always)]
    pub(super) fn piece(&self, i: usize) -> Piece {
        self.sets[i / MAX_WIDTH].get(i % MAX_WIDTH)
    }
}
