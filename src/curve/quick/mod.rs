//! Features of `f64` curves up to degree 3, without big numbers.
//!
//! Each function gives the exact route's answer bit for bit, or `None` to leave it to that route.

mod fine;
mod quadratic;

use super::Extremum;
use crate::polynomial::Real;
use crate::{EFloat64, Root, RootList, Roots};
use alloc::vec::Vec;
use fine::Fine;
use quadratic::{Zero, Zeros, linear, quadratic};

/// One coordinate of the control points.
#[derive(Clone, Copy)]
struct Coordinate {
    values: [f64; 4],
    degree: usize,
}

impl Coordinate {
    /// `floats` holds the control points one after another.
    #[inline]
    fn new<const D: usize>(floats: &[f64], axis: usize) -> Option<Self> {
        let degree = floats.len() / D - 1;
        // Repeating the last value changes no comparison below.
        let values = [0, 1, 2, 3].map(|i: usize| floats[i.min(degree) * D + axis]);
        (degree <= 3).then_some(Self { values, degree })
    }

    #[inline]
    fn step(&self, index: usize) -> Fine {
        Fine::difference(self.values[index + 1], self.values[index])
    }

    /// Whether the derivative plainly has no root: its coefficients have one sign, and only an
    /// inner one may be zero.
    #[inline]
    fn is_strictly_monotone(&self) -> bool {
        let ([a, b, c, d], before_last) = (self.values, self.values[self.degree.max(1) - 1]);
        (a < b && b <= c && before_last < d) || (a > b && b >= c && before_last > d)
    }

    fn stationary(&self) -> Option<Zeros> {
        match self.degree {
            3 => quadratic(self.step(0), self.step(1), self.step(2)),
            2 => linear(self.step(0), self.step(1)),
            _ => linear(self.step(0), self.step(0)),
        }
    }

    /// The value at a root of the derivative. That relation removes the highest power.
    fn value_at_stationary(&self, t: Fine) -> Fine {
        let first = self.step(0);
        let slope = match self.degree {
            3 => first.doubled() + (self.step(1) - first) * t,
            _ => first,
        };
        Fine::from(self.values[0]) + slope * t
    }
}

/// The tightest interval around one coordinate's values.
#[inline]
pub(super) fn range<const D: usize>(floats: &[f64], axis: usize) -> Option<EFloat64> {
    let coordinate = Coordinate::new::<D>(floats, axis)?;
    let [a, b, c, d] = coordinate.values;
    let (lo, hi) = if a < d { (a, d) } else { (d, a) };
    let ends = EFloat64::from_bounds(lo, hi);
    if lo <= b && b <= hi && lo <= c && c <= hi {
        return Some(ends);
    }
    range_with_turns(&coordinate, ends)
}

fn range_with_turns(coordinate: &Coordinate, mut range: EFloat64) -> Option<EFloat64> {
    let is_inner = |zero: &&Zero| ![0.0.interval(), 1.0.interval()].contains(&zero.enclosure);
    for zero in coordinate.stationary()?.list().filter(is_inner) {
        let value = coordinate.value_at_stationary(zero.at);
        if !value.interval().is_subset(range) {
            range = range.hull(value.tightest()?);
        }
    }
    Some(range)
}

/// Appends one coordinate's extrema, or nothing if the answer is `None`.
#[inline]
pub(super) fn extrema<const D: usize>(
    floats: &[f64],
    axis: usize,
    found: &mut Vec<Extremum>,
) -> Option<()> {
    let coordinate = Coordinate::new::<D>(floats, axis)?;
    if !coordinate.is_strictly_monotone() {
        for zero in coordinate
            .stationary()?
            .list()
            .filter(|zero| zero.multiplicity == 1)
        {
            found.push(Extremum::new(axis, zero.enclosure, zero.sign_after));
        }
    }
    Some(())
}

/// Whether one coordinate plainly keeps moving, so that there is no cusp.
#[inline]
pub(super) fn never_stops<const D: usize>(floats: &[f64]) -> bool {
    (0..D).any(|axis| Coordinate::new::<D>(floats, axis).is_some_and(|c| c.is_strictly_monotone()))
}

pub(super) fn cusps<const D: usize>(floats: &[f64]) -> Option<Roots<Root>> {
    let mut common = Zeros::Everywhere;
    for axis in 0..D {
        common = common.shared_with(Coordinate::new::<D>(floats, axis)?.stationary()?)?;
    }
    match common {
        Zeros::Everywhere => Some(Roots::ZeroEverywhere),
        _ => to_roots(common.list()),
    }
}

fn to_roots<'a>(zeros: impl Iterator<Item = &'a Zero>) -> Option<Roots<Root>> {
    let mut roots = RootList::new();
    for zero in zeros {
        roots.0.push(Root::rounded(
            zero.enclosure,
            zero.at.nearest()?,
            zero.multiplicity,
        ));
    }
    Some(Roots::Found(roots))
}

/// For a planar cubic with steps dᵢ, b′ × b″ is a positive multiple of the quadratic with Bernstein
/// coefficients 2·d₀×d₁, d₀×d₂ and 2·d₁×d₂. A cusp is a double root, so simple roots are regular.
pub(super) fn inflections(floats: &[f64]) -> Option<Roots<Root>> {
    let (x, y) = (
        Coordinate::new::<2>(floats, 0)?,
        Coordinate::new::<2>(floats, 1)?,
    );
    if x.degree < 3 {
        return Some(Roots::collect([]));
    }
    let [x, y] = [x, y].map(|coordinate| [0, 1, 2].map(|i| coordinate.step(i)));
    let cross = |i: usize, j: usize| x[i] * y[j] - x[j] * y[i];
    let zeros = quadratic(cross(0, 1).doubled(), cross(0, 2), cross(1, 2).doubled())?;
    to_roots(zeros.list().filter(|zero| zero.multiplicity == 1))
}
