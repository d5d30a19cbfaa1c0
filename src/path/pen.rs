//! From the commands of path data to segments.

use super::{Contour, Path, Segment};
use crate::{Bezier, Rational, RationalBezier, Result};
use alloc::vec;
use alloc::vec::Vec;

type Point = [Rational; 2];

#[derive(Default)]
pub(super) struct Pen {
    position: Point,
    contour_start: Point,
    /// The degree and last inner control point of the previous command, if it drew a curve.
    handle: Option<(usize, Point)>,
    /// Of the contour being drawn.
    segments: Vec<Segment>,
    path: Path,
}

impl Pen {
    /// Follows one command, given the right count of numbers.
    pub(super) fn draw(&mut self, letter: u8, numbers: &[Rational]) -> Result<()> {
        let command = letter.to_ascii_uppercase();
        let (arc, numbers) = numbers.split_at(if command == b'A' { 5 } else { 0 });
        let coordinate = |axis: usize, number: &Rational| match letter {
            b'a'..=b'z' => &self.position[axis] + number,
            _ => number.clone(),
        };
        let given =
            (numbers.chunks_exact(2)).map(|xy| [0, 1].map(|axis| coordinate(axis, &xy[axis])));
        let [x, y] = self.position.clone();
        let mut points = vec![self.position.clone()];
        match command {
            b'H' => points.push([coordinate(0, &numbers[0]), y]),
            b'V' => points.push([x, coordinate(1, &numbers[0])]),
            b'Z' => points.push(self.contour_start.clone()),
            b'T' => points.push(self.reflected_handle(2)),
            b'S' => points.push(self.reflected_handle(3)),
            _ => {}
        }
        points.extend(given);
        let degree = points.len() - 1;
        self.position = points[degree].clone();
        self.handle = (degree >= 2).then(|| (degree, points[degree - 1].clone()));
        match (command, arc) {
            (b'M' | b'Z', _) => {
                self.contour_start = self.position.clone();
                self.end_contour(command == b'Z');
            }
            (_, [rx, ry, degrees, is_large, sweeps]) => {
                let pieces = RationalBezier::arc(
                    points[0].clone(),
                    points[1].clone(),
                    [rx.clone(), ry.clone()],
                    degrees.clone(),
                    !is_large.is_zero(),
                    !sweeps.is_zero(),
                )?;
                self.segments.extend(pieces.into_iter().map(Segment::from));
            }
            _ => self.segments.push(Bezier::new(points)?.into()),
        }
        Ok(())
    }

    pub(super) fn finish(mut self) -> Path {
        self.end_contour(false);
        self.path
    }

    fn end_contour(&mut self, is_closed: bool) {
        let segments = core::mem::take(&mut self.segments);
        self.path
            .contours
            .extend(Contour::joined(segments, is_closed));
    }

    /// The first control point of a smooth curve: the last one mirrored, if the degrees agree.
    fn reflected_handle(&self, degree: usize) -> Point {
        match &self.handle {
            Some((previous, handle)) if *previous == degree => {
                [0, 1].map(|axis| &self.position[axis] + &self.position[axis] - &handle[axis])
            }
            _ => self.position.clone(),
        }
    }
}
