//! The tests of whether a piece can stand for another, or a cycle for nothing.

use super::fit::slide;
use super::net::Net;
use crate::curve::plane::{Vector, larger, smaller};

/// Whether two pieces, joined at their ends, wind only about points within 15U of them.
///
/// That is so if they are thin together. It is also so if their distance is at most 15U and 4U of
/// rounding, since each point between them is then within 9.5U of one.
///
/// Where a curve is slow, as at a cusp, ends that are near have parameters that are not. So one
/// piece may first gain or lose a bit at each end. A bit of extent 5U adds that much. One that is lost
/// may also be thin and all but closed, as it then winds only about points near itself.
pub(super) fn are_twins(first: &Net, second: &Net, tolerance: f64) -> bool {
    if is_thin(
        first.points.iter().chain(&second.points).copied(),
        tolerance,
    ) {
        return true;
    }
    let Some(distance) = first.distance(second) else {
        return false;
    };
    let is_spare = |bit: Net, is_lost: bool| {
        let gap = (bit.points[0] - bit.points[bit.points.len() - 1]).max_norm();
        bit.extent() <= 0.8 * tolerance
            || (is_lost && gap <= 0.8 * tolerance && is_thin(bit.points.iter().copied(), tolerance))
    };
    let fits = |fixed: &Net, sliding: &Net| {
        slide(fixed, sliding).is_some_and(|[from, to]| {
            is_spare(sliding.part(0.0, from), from > 0.0)
                && is_spare(sliding.part(to, 1.0), to < 1.0)
                && fixed
                    .distance(&sliding.part(from, to))
                    .is_some_and(|distance| distance <= 3.0 * tolerance)
        })
    };
    let may_slide = first.weights.is_empty()
        && first.points.len() == second.points.len()
        && distance <= first.extent() / 64.0;
    distance <= 3.0 * tolerance || (may_slide && (fits(first, second) || fits(second, first)))
}

/// Whether the points lie in a strip that is at most `tolerance` wide along an axis.
///
/// Any slope of at most 1 will do, so only a residual's rounding counts: with that of its point, at
/// most 4.5U. So the strip is at most 14U wide. A closed curve in it passes on both sides of each
/// point that it winds about, once within 7U.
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
