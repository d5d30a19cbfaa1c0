//! Rounded control points of a piece, and the tests of whether two pieces can stand for each other.

use crate::curve::plane::{ROUNDOFF, Vector, Vectors, bounding_box, larger, smaller};
use crate::interval::ball::Ball;
use core::ops::{Add, Mul, Sub};
use smallvec::SmallVec;

/// Twice the precision of floats. On a tame strand a piece in it errs by less than U/2²⁰.
pub(super) type Wide = Ball<false>;

/// Control points as (wx, wy, w).
pub(super) type Homogeneous<N> = SmallVec<[[N; 3]; 4]>;

/// One level of de Casteljau's scheme. What is constant stays so exactly.
#[inline(always)]
pub(super) fn step<N>(points: &mut Homogeneous<N>, t: N)
where
    N: Copy + Add<Output = N> + Sub<Output = N> + Mul<Output = N>,
{
    let list = points.as_mut_slice();
    for i in 1..list.len() {
        let (a, b) = (list[i - 1], list[i]);
        list[i - 1] = [0, 1, 2].map(|c| a[c] + (b[c] - a[c]) * t);
    }
    points.pop();
}

/// The piece between two parameters, in either order. Point i is the blossom with `to` i times.
pub(super) fn restrict<N>(mut points: Homogeneous<N>, from: N, to: N) -> Homogeneous<N>
where
    N: Copy + Add<Output = N> + Sub<Output = N> + Mul<Output = N>,
{
    let mut piece = Homogeneous::new();
    while !points.is_empty() {
        let mut rest = Homogeneous::from_slice(&points);
        while rest.len() > 1 {
            step(&mut rest, from);
        }
        piece.push(rest[0]);
        step(&mut points, to);
    }
    piece
}

/// A piece with each number rounded to nearest.
#[derive(Clone)]
pub(super) struct Net {
    pub(super) points: Vectors,
    /// Empty for a polynomial piece.
    pub(super) weights: SmallVec<[f64; 4]>,
}

impl Net {
    pub(super) fn rounded(piece: &[[Wide; 3]], is_weighted: bool) -> Self {
        let round = |number: Wide| number.hi + number.lo;
        let point = |&[x, y, w]: &[Wide; 3]| {
            Vector([x, y].map(|c| round(if is_weighted { c / w.normalized() } else { c }) + 0.0))
        };
        let weights = match piece {
            _ if !is_weighted => SmallVec::new(),
            // Only k = w₁²/(w₀w₂) shapes a conic. Below 1 it is an ellipse, and that must last.
            [[.., w0], [.., w1], [.., w2]] => {
                let Wide { hi, lo, .. } = (*w1 * *w1 / (*w0 * *w2).normalized()).normalized();
                let k = if hi == 1.0 && lo < 0.0 {
                    hi.next_down()
                } else {
                    hi
                };
                SmallVec::from_slice(&[1.0, k, k])
            }
            _ => piece.iter().map(|point| round(point[2])).collect(),
        };
        Self {
            points: piece.iter().map(point).collect(),
            weights,
        }
    }

    pub(super) fn reversed(mut self) -> Self {
        self.points.reverse();
        self.weights.reverse();
        self
    }

    /// The longer side of its box.
    pub(super) fn extent(&self) -> f64 {
        let [min, max] = bounding_box(&self.points);
        (max - min).largest()
    }

    /// Whether the two pieces, joined at their ends, wind only about points within 15U of them.
    ///
    /// That is so if they are thin together, or if they are at most 30U apart at each parameter:
    /// each point between them is then within 15U of one. The control points account for at most
    /// 18U and 4U of rounding. Multiplying weights by factors within e^η of each other moves a point
    /// by at most η/4 of the extent, as that bounds a covariance. If the second differences of the
    /// factors' logarithms are at most d, a change of pace makes η at most n²d/4.
    pub(super) fn is_twin_of(&self, other: &Self, tolerance: f64) -> bool {
        let points = self.points.iter().chain(&other.points);
        if is_thin(points.copied(), tolerance) {
            return true;
        }
        let [lower, higher] = if self.points.len() <= other.points.len() {
            [self, other]
        } else {
            [other, self]
        };
        let degree = higher.points.len() - 1;
        let is_elevated = lower.points.len() == degree;
        if lower.weights.len() != higher.weights.len() || lower.points.len() < degree {
            return false;
        }
        let point = |i: usize| match i {
            1.. if is_elevated && i < degree => {
                lower.points[i]
                    + (lower.points[i - 1] - lower.points[i]) * (i as f64 / degree as f64)
            }
            _ => lower.points[i.min(lower.points.len() - 1)],
        };
        let apart = (0..=degree).map(|i| (point(i) - higher.points[i]).max_norm());
        let bends = lower
            .weights
            .windows(3)
            .zip(higher.weights.windows(3))
            .map(|(a, b)| {
                let [first, middle, last] = [0, 1, 2].map(|i| a[i] / b[i]);
                let bend = (first / middle) * (last / middle);
                (bend - 1.0).abs() / smaller(bend, 1.0) + 16.0 * ROUNDOFF
            });
        let drift = bends.fold(0.0, larger) * (degree * degree) as f64 * higher.extent() / 16.0;
        apart.fold(0.0, larger) + drift <= 3.0 * tolerance
    }
}

/// Whether the points lie in a strip that is at most `tolerance` wide along an axis.
///
/// Any slope of at most 1 will do, so only a residual's rounding counts: with that of its point, at
/// most 4.5U. So the strip is at most 15U wide. A closed curve in it passes on both sides of each
/// point that it winds about, once within 7.5U.
pub(super) fn is_thin(points: impl Iterator<Item = Vector> + Clone, tolerance: f64) -> bool {
    let first = points.clone().next().unwrap_or_default();
    let offsets = points.map(|point| point - first);
    let farthest = offsets.clone().fold(Vector::default(), |a, b| {
        if b.max_norm() > a.max_norm() { b } else { a }
    });
    let along = usize::from(farthest.0[1].abs() > farthest.0[0].abs());
    let slope = if farthest.0[along] == 0.0 {
        0.0
    } else {
        farthest.0[1 - along] / farthest.0[along]
    };
    let residuals = offsets.map(|offset| offset.0[1 - along] - slope * offset.0[along]);
    let (least, most) = residuals.fold((0.0, 0.0), |(least, most), r| {
        (smaller(least, r), larger(most, r))
    });
    most - least <= tolerance
}
