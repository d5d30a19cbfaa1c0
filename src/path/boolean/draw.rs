//! A cycle as a contour: its pieces rejoined, and what is new rounded.

use super::net::{Net, Wide, is_thin};
use super::pieces::Piece;
use super::slivers::{Edge, Step};
use super::strand::{Stop, Strand, Strands};
use crate::curve::plane::{ROUNDOFF, Vector, gap_at, smaller};
use crate::path::{Contour, Segment};
use crate::polynomial::Exact;
use crate::{Bezier, Budget, Rational, RationalBezier, Result};
use alloc::vec::Vec;
use core::cmp::Reverse;

/// Pieces that follow each other on one segment, from the first step to the last.
#[derive(Clone, Copy)]
struct Run {
    steps: [Step; 2],
    /// Whether it is all of an operand's segment.
    is_whole: bool,
}

/// Where two runs are joined.
#[derive(Clone, Copy)]
enum Corner<'a> {
    /// The start (0) or the end (1) of a segment, exactly.
    Joint(&'a Segment, usize),
    Rounded(Vector),
}

impl Corner<'_> {
    fn float(self) -> Option<[f64; 2]> {
        match self {
            Self::Joint(segment, end) => segment.end_as_floats(end),
            Self::Rounded(point) => Some(point.0),
        }
    }

    fn exact(self) -> [Rational; 2] {
        match self {
            Self::Joint(segment, 0) => segment.start(),
            Self::Joint(segment, _) => segment.end(),
            Self::Rounded(point) => point.0.each_ref().map(f64::rational),
        }
    }
}

struct Drawing<'a> {
    pieces: &'a [Piece],
    strands: &'a Strands<'a>,
    budget: &'a Budget,
}

/// `None` if the cycle is a sliver.
pub(super) fn contour(
    cycle: &[&Edge],
    pieces: &[Piece],
    strands: &Strands<'_>,
    budget: &Budget,
) -> Result<Option<Contour>> {
    budget.spend(100 * cycle.len() as u64)?;
    let drawing = Drawing {
        pieces,
        strands,
        budget,
    };
    let runs = drawing.runs(cycle);
    if drawing.is_sliver(&runs)? {
        return Ok(None);
    }
    let before = |index: usize| &runs[(index + runs.len() - 1) % runs.len()];
    let mut legs: Vec<_> = runs
        .iter()
        .enumerate()
        .map(|(index, run)| (drawing.corner(before(index), run), *run))
        .collect();
    // Lines that overlapped, and so were cut, are one line again.
    let is_kept = |index: usize| {
        let [first, middle, last] =
            [legs.len() - 1, 0, 1].map(|step| &legs[(index + step) % legs.len()]);
        !(drawing.is_cut_line(&first.1)
            && drawing.is_cut_line(&middle.1)
            && is_straight([first.0, middle.0, last.0]))
    };
    let mut kept = (0..legs.len()).map(is_kept).collect::<Vec<_>>().into_iter();
    legs.retain(|_| kept.next() == Some(true));
    let mut segments = Vec::with_capacity(legs.len());
    for (index, (start, run)) in legs.iter().enumerate() {
        let segment = drawing.segment(run, [*start, legs[(index + 1) % legs.len()].0])?;
        segments.extend((!segment.is_point()).then_some(segment));
    }
    Ok(Contour::joined(segments, true))
}

/// Whether the middle one of three corners is exactly on the way between the others.
fn is_straight(corners: [Corner<'_>; 3]) -> bool {
    if let [Some(a), Some(b), Some(c)] = corners.map(Corner::float) {
        let (first, second) = (Vector(b) - Vector(a), Vector(c) - Vector(b));
        // Saying no is always safe.
        if first.cross(second).abs() > 8.0 * ROUNDOFF * first.sum_norm() * second.sum_norm() {
            return false;
        }
    }
    let [a, b, c] = corners.map(Corner::exact);
    let [first, second] =
        [(&a, &b), (&b, &c)].map(|(from, to)| [&to[0] - &from[0], &to[1] - &from[1]]);
    &first[0] * &second[1] == &first[1] * &second[0]
        && (&first[0] * &second[0] + &first[1] * &second[1])
            .sign()
            .is_gt()
}

impl<'a> Drawing<'a> {
    fn strand(&self, step: Step) -> &'a Strand<'a> {
        &self.strands[self.pieces[step.piece].strand]
    }

    /// The next piece of the same segment of an operand, in the step's direction or against it.
    fn neighbour(&self, step: Step, is_ahead: bool) -> Option<Step> {
        let piece = step
            .piece
            .checked_add_signed(if is_ahead == step.is_backward { -1 } else { 1 })?;
        let [own, other] = [
            self.strand(step),
            &self.strands[self.pieces.get(piece)?.strand],
        ];
        (core::ptr::eq(own.origin, other.origin) && own.contour == other.contour)
            .then_some(Step { piece, ..step })
    }

    fn run(&self, steps: [Step; 2]) -> Run {
        let is_whole =
            self.neighbour(steps[0], false).is_none() && self.neighbour(steps[1], true).is_none();
        Run { steps, is_whole }
    }

    /// Few runs that draw the cycle. Of twins, the one that goes on longest is taken.
    fn runs(&self, cycle: &[&Edge]) -> Vec<Run> {
        let edge = |index: usize| cycle[index % cycle.len()];
        let onward = |step: Step, index: usize| {
            self.neighbour(step, true)
                .filter(|next| edge(index + 1).contains(next))
        };
        let is_break = |&index: &usize| {
            edge(index)
                .iter()
                .all(|&step| onward(step, index).is_none())
        };
        let start = (0..cycle.len()).find(is_break).map_or(0, |index| index + 1);
        let (mut runs, mut at) = (Vec::with_capacity(cycle.len()), start);
        while at < start + cycle.len() {
            let longest = edge(at).iter().map(|&first| {
                let (mut last, mut end) = (first, at + 1);
                while let Some(next) = onward(last, end - 1).filter(|_| end < start + cycle.len()) {
                    (last, end) = (next, end + 1);
                }
                (end, self.run([first, last]))
            });
            let Some((end, run)) =
                longest.max_by_key(|(end, run)| (*end, run.is_whole, Reverse(run.steps[0])))
            else {
                break;
            };
            // The parts of a segment that was halved have parameters of their own.
            let [mut first, last] = run.steps;
            let mut step = first;
            while !run.is_whole
                && step != last
                && let Some(next) = self.neighbour(step, true)
            {
                if self.pieces[step.piece].strand != self.pieces[next.piece].strand {
                    runs.push(Run {
                        steps: [first, step],
                        ..run
                    });
                    first = next;
                }
                step = next;
            }
            runs.push(Run {
                steps: [first, last],
                ..run
            });
            at = end;
        }
        // A contour that nothing cuts keeps its start.
        if let Some((index, run)) = runs.iter().enumerate().min_by_key(|(_, run)| run.steps[0]) {
            let first = index + usize::from(run.steps[0].is_backward);
            runs.rotate_left(first);
        }
        runs
    }

    fn stops(&self, run: &Run) -> [&'a Stop; 2] {
        [0, 1].map(|end| run.steps[end].stop(end, self.pieces))
    }

    /// The run must lie on one strand.
    fn net(&self, run: &Run) -> Result<Net> {
        self.strand(run.steps[0]).net(self.stops(run), self.budget)
    }

    fn is_sliver(&self, runs: &[Run]) -> Result<bool> {
        let tolerance = runs
            .iter()
            .map(|run| self.strand(run.steps[0]).tolerance)
            .fold(f64::INFINITY, smaller);
        if !is_thin(
            runs.iter().map(|run| self.stops(run)[0].point),
            2.0 * tolerance,
        ) {
            return Ok(false);
        }
        let mut points = Vec::new();
        for run in runs {
            let [first, last] = run.steps.map(|step| step.piece);
            for piece in &self.pieces[first.min(last)..=first.max(last)] {
                points.extend(
                    self.strands[piece.strand]
                        .net(piece.ends.each_ref(), self.budget)?
                        .points,
                );
            }
        }
        Ok(is_thin(points.into_iter(), tolerance))
    }

    fn is_cut_line(&self, run: &Run) -> bool {
        let is_cut = !run.is_whole || run.steps[0] != run.steps[1];
        is_cut && self.strand(run.steps[0]).curve.degree() == 1
    }

    /// The end of a segment at which a run starts (0) or ends (1), if there is one.
    fn joint(&self, run: &Run, end: usize) -> Option<(&'a Segment, usize)> {
        let (step, stop) = (run.steps[end], self.stops(run)[end]);
        match run.is_whole {
            true => Some((
                self.strand(step).origin,
                end ^ usize::from(step.is_backward),
            )),
            false => stop
                .is_joint()
                .then(|| (self.strand(step).segment, usize::from(stop.t == 1.0))),
        }
    }

    /// A point within U of the place at which one of the two runs stops. Whole segments have the say.
    fn corner(&self, before: &Run, after: &Run) -> Corner<'a> {
        let mut joints = [self.joint(before, 1), self.joint(after, 0)];
        if after.is_whole && (!before.is_whole || after.steps[0] < before.steps[0]) {
            joints.reverse();
        }
        match joints[0].or(joints[1]) {
            Some((segment, end)) => Corner::Joint(segment, end),
            None => {
                let strands = [self.strand(before.steps[1]), self.strand(after.steps[0])];
                Corner::Rounded(crossing(
                    strands,
                    [self.stops(before)[1], self.stops(after)[0]],
                ))
            }
        }
    }

    fn segment(&self, run: &Run, corners: [Corner<'_>; 2]) -> Result<Segment> {
        let (step, strand) = (run.steps[0], self.strand(run.steps[0]));
        let is_kept = |end: usize| match (corners[end], self.joint(run, end)) {
            (Corner::Joint(a, i), Some((b, j))) => {
                (core::ptr::eq(a, b) && i == j) || a.shares_end(i, b, j)
            }
            _ => false,
        };
        let line = || joined(&[Vector::default(); 2], &[], corners);
        if self.is_spike(run, corners)? {
            return line();
        }
        if run.is_whole && is_kept(0) && is_kept(1) {
            return Ok(if step.is_backward {
                strand.origin.reversed()
            } else {
                strand.origin.clone()
            });
        }
        if strand.curve.degree() == 1 {
            return line();
        }
        if run.is_whole {
            let curve = strand.origin.weighted();
            let curve = if step.is_backward {
                curve.reversed()
            } else {
                curve.into_owned()
            };
            return with_ends(curve.points().to_vec(), curve.weights().to_vec(), corners);
        }
        let net = self.net(run)?;
        // An arc that floats cannot tell from its chord has no radius.
        if !net.weights.is_empty() && is_as_a_line(&net, corners, strand.tolerance / 3.0) {
            return line();
        }
        joined(&net.points, &net.weights, corners)
    }

    /// Whether a curve runs out past its ends and back, along one line as far as floats can tell.
    fn is_spike(&self, run: &Run, corners: [Corner<'_>; 2]) -> Result<bool> {
        let strand = self.strand(run.steps[0]);
        let may_turn = strand.trends == [0, 0]
            && strand.curve.degree() > 1
            && core::ptr::eq(strand.segment, strand.origin);
        if !may_turn || !is_as_a_line(&self.net(run)?, corners, strand.tolerance) {
            return Ok(false);
        }
        let [from, to] = self.stops(run);
        let (min, max) = (from.point.min(to.point), from.point.max(to.point));
        Ok((1..16).any(|sample| {
            let point = strand
                .motion(from.t + (to.t - from.t) * f64::from(sample) / 16.0)
                .0;
            (min - point).max(point - max).largest() > strand.tolerance + 16.0 * strand.noise
        }))
    }
}

/// Whether the line between the corners can stand for a piece. Both are then in a strip at most
/// 15U wide, and each point between them is that near the piece, across the strip or from an end.
fn is_as_a_line(net: &Net, corners: [Corner<'_>; 2], tolerance: f64) -> bool {
    let ends = corners.map(|corner| match corner {
        Corner::Joint(segment, end) => segment.operand().heads[end * segment.degree()],
        Corner::Rounded(point) => point,
    });
    is_thin(net.points.iter().copied().chain(ends), tolerance)
}

/// The floats nearest to where two strands cross, as far as a Newton step can tell. So a level line
/// at a decimal stays level. Each is within one float of the first stop's point.
fn crossing(strands: [&Strand<'_>; 2], stops: [&Stop; 2]) -> Vector {
    let [here, there] = [0, 1].map(|side| strands[side].point(Wide::exact(stops[side].t)));
    let [own, other] = [0, 1].map(|side| strands[side].motion(stops[side].t).1);
    let gap = Vector(
        [0, 1].map(|axis| (there[axis].hi - here[axis].hi) + (there[axis].lo - here[axis].lo)),
    );
    let shift = gap.cross(other) / own.cross(other);
    let shift = if shift.abs() <= 4.0 * ROUNDOFF {
        shift
    } else {
        0.0
    };
    Vector([0, 1].map(|axis| {
        let (known, better) = (
            stops[0].point.0[axis],
            here[axis].hi + (here[axis].lo + shift * own.0[axis]),
        );
        // Within a float's gap towards zero, since the gap away from zero may be twice U.
        let is_adjacent = (better - known).abs() <= gap_at(smaller(known.abs(), better.abs()));
        if is_adjacent && known != 0.0 {
            better + 0.0
        } else {
            known
        }
    }))
}

/// The curve with these inner control points and these ends.
fn joined(points: &[Vector], weights: &[f64], corners: [Corner<'_>; 2]) -> Result<Segment> {
    let [Some(start), Some(end)] = corners.map(Corner::float) else {
        let exact = points
            .iter()
            .map(|point| point.0.each_ref().map(f64::rational))
            .collect();
        return with_ends(exact, weights.iter().map(f64::rational).collect(), corners);
    };
    let inner = points[1..points.len() - 1].iter().map(|point| point.0);
    let points = [start].into_iter().chain(inner).chain([end]);
    Ok(match weights {
        [] => Bezier::new(points)?.into(),
        _ => RationalBezier::new(points, weights.iter().copied())?.into(),
    })
}

fn with_ends(
    mut points: Vec<[Rational; 2]>,
    weights: Vec<Rational>,
    corners: [Corner<'_>; 2],
) -> Result<Segment> {
    let last = points.len() - 1;
    (points[0], points[last]) = (corners[0].exact(), corners[1].exact());
    Ok(match weights.is_empty() {
        true => Bezier::new(points)?.into(),
        false => RationalBezier::new(points, weights)?.into(),
    })
}
