//! SVG path data, read exactly: 0.1 is one tenth, and relative commands are summed without rounding.

use super::{Contour, Path, Segment};
use crate::expression::{Excerpt, Ledger, Parsed, Size, Token, decimal_length, literal_value};
use crate::{Bezier, Error, ParseError, Rational, Result};
use alloc::vec::Vec;
use alloc::{format, vec};
use core::str::FromStr;

type Point = [Rational; 2];

/// One command with one set of its arguments.
struct Command<'a> {
    letter: u8,
    arguments: Vec<Excerpt<'a>>,
}

impl FromStr for Path {
    type Err = Error;

    fn from_str(data: &str) -> Result<Self> {
        Self::parse(data).map_err(|error| error.cause())
    }
}

impl Path {
    /// Parses path data as [`str::parse`] does, with a fuller error.
    ///
    /// # Errors
    /// A fault of syntax, an arc, or a [`Limit`](crate::Limit).
    pub fn parse(data: &str) -> Result<Self, ParseError> {
        read(Excerpt::new(data), false)
    }

    /// Parses path data in which each number stands for the nearest `f64`. Sums are still exact.
    ///
    /// # Errors
    /// As for [`Self::parse`].
    pub fn parse_rounded(data: &str) -> Result<Self, ParseError> {
        read(Excerpt::new(data), true)
    }
}

fn read(data: Excerpt<'_>, round: bool) -> Parsed<Path> {
    let mut pen = Pen::default();
    for Command { letter, arguments } in commands(data)? {
        let numbers = arguments.into_iter().map(|text| literal_value(text, round));
        pen.draw(letter, &numbers.collect::<Parsed<Vec<_>>>()?)
            .map_err(|cause| data.error(cause))?;
    }
    pen.end_contour(false);
    Ok(pen.path)
}

/// Costs the whole path, so that a refusal comes before any arithmetic.
fn commands(data: Excerpt<'_>) -> Parsed<Vec<Command<'_>>> {
    let mut commands: Vec<Command<'_>> = Vec::new();
    let (mut ledger, mut position, mut bits_held) = (Ledger::default(), Size::zero(), 0.0);
    let mut rest = data.trim_start();
    while let Some(&first) = rest.text.as_bytes().first() {
        let letter = match commands.last().map(|last| last.letter) {
            _ if first.is_ascii_alphabetic() => first,
            // Further arguments repeat the command, and after a move they draw lines.
            Some(b'M') => b'L',
            Some(b'm') => b'l',
            Some(letter) if !letter.eq_ignore_ascii_case(&b'Z') => letter,
            _ => return Err(Token::first(rest).unexpected("a path command")),
        };
        let count = argument_count(letter, rest)?;
        if commands.is_empty() && !letter.eq_ignore_ascii_case(&b'M') {
            let message = "path data must start with M or m";
            return Err(rest.take(1).syntax("M or m", message));
        }
        let start = rest.take(1);
        rest = rest.skip(usize::from(first == letter)).trim_start();
        let mut arguments = Vec::new();
        for _ in 0..count {
            let sign = usize::from(rest.text.starts_with(['+', '-']));
            let length = decimal_length(&rest.text[sign..]);
            if length == 0 {
                return Err(Token::first(rest).unexpected(match count {
                    1 => "the number of a path command",
                    2 => "the 2 numbers of a path command",
                    4 => "the 4 numbers of a path command",
                    _ => "the 6 numbers of a path command",
                }));
            }
            // Through relative commands any coordinate may be as long as the sum of all.
            let size = ledger.literal(rest.take(sign + length))?;
            position = ledger.sum(position, size).filled();
            arguments.push(rest.take(sign + length));
            rest = rest.skip(sign + length).trim_start();
            rest = rest
                .skip(usize::from(rest.text.starts_with(',')))
                .trim_start();
        }
        bits_held += 8.0 * position.bits();
        ledger.check(position, bits_held, start)?;
        commands.push(Command { letter, arguments });
    }
    Ok(commands)
}

fn argument_count(letter: u8, place: Excerpt<'_>) -> Parsed<usize> {
    match letter.to_ascii_uppercase() {
        b'Z' => Ok(0),
        b'H' | b'V' => Ok(1),
        b'M' | b'L' | b'T' => Ok(2),
        b'Q' | b'S' => Ok(4),
        b'C' => Ok(6),
        b'A' => Err(place.take(1).syntax(
            "a polynomial curve",
            "an elliptical arc is not a polynomial curve; convert the arcs to cubics first",
        )),
        _ => {
            let letter = place.take(1);
            Err(letter.syntax("a path command", format!("{letter} is not a path command")))
        }
    }
}

#[derive(Default)]
struct Pen {
    position: Point,
    contour_start: Point,
    /// The degree and last inner control point of the previous command, if it drew a curve.
    handle: Option<(usize, Point)>,
    /// Of the contour being drawn.
    segments: Vec<Segment>,
    path: Path,
}

impl Pen {
    fn draw(&mut self, letter: u8, numbers: &[Rational]) -> Result<()> {
        let coordinate = |axis: usize, number: &Rational| match letter {
            b'a'..=b'z' => &self.position[axis] + number,
            _ => number.clone(),
        };
        let given =
            (numbers.chunks_exact(2)).map(|xy| [0, 1].map(|axis| coordinate(axis, &xy[axis])));
        let [x, y] = self.position.clone();
        let mut points = vec![self.position.clone()];
        let command = letter.to_ascii_uppercase();
        match command {
            b'H' => points.push([coordinate(0, &numbers[0]), y]),
            b'V' => points.push([x, coordinate(1, &numbers[0])]),
            b'Z' if self.position != self.contour_start => points.push(self.contour_start.clone()),
            b'T' => points.push(self.reflected_handle(2)),
            b'S' => points.push(self.reflected_handle(3)),
            _ => {}
        }
        points.extend(given);
        let degree = points.len() - 1;
        self.position = points[degree].clone();
        self.handle = (degree >= 2).then(|| (degree, points[degree - 1].clone()));
        if command == b'M' {
            self.contour_start = self.position.clone();
        } else if degree > 0 {
            self.segments.push(Segment(Bezier::new(points)?));
        }
        if let b'M' | b'Z' = command {
            self.end_contour(command == b'Z');
        }
        Ok(())
    }

    fn end_contour(&mut self, is_closed: bool) {
        let segments = core::mem::take(&mut self.segments);
        if !segments.is_empty() {
            self.path.contours.push(Contour {
                segments,
                is_closed,
            });
        }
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
