//! SVG path data, read exactly: 0.1 is one tenth, and relative commands are summed without rounding.

use super::Segment;
use super::cost::{Ledger, Size};
use super::program;
use super::span::{Parsed, Span};
use super::token::{Token, decimal_length};
use super::value::Value;
use rootbound::Rational;

type Point = [Rational; 2];

/// One command with one set of its arguments.
struct Command<'a> {
    letter: u8,
    arguments: Vec<Span<'a>>,
}

/// Whether the text starts with a letter that is not part of a word.
pub(super) fn is_path(data: Span<'_>) -> bool {
    data.text
        .bytes()
        .take_while(u8::is_ascii_alphabetic)
        .count()
        == 1
}

/// The segments that the path draws. Lines are segments too, as is a closing line of some length.
pub(super) fn segments(data: Span<'_>, round: bool) -> Parsed<Vec<Segment>> {
    let mut pen = Pen::default();
    for Command { letter, arguments } in commands(data)? {
        let numbers = arguments.into_iter().map(|argument| {
            let value = Value::Exact(program::number(argument)?);
            let value = if round {
                program::round(&value, argument)?
            } else {
                value
            };
            Ok(value.bounds().0.clone())
        });
        pen.draw(letter, &numbers.collect::<Parsed<Vec<_>>>()?);
    }
    if pen.segments.is_empty() {
        return data.fail("this path draws nothing");
    }
    Ok(pen.segments)
}

fn commands(data: Span<'_>) -> Parsed<Vec<Command<'_>>> {
    let mut commands: Vec<Command<'_>> = Vec::new();
    let (mut ledger, mut position, mut bits_held) = (Ledger::default(), Size::zero(), 0.0);
    let mut rest = data.trim();
    while let Some(&first) = rest.text.as_bytes().first() {
        let letter = match commands.last().map(|last| last.letter) {
            _ if first.is_ascii_alphabetic() => first,
            // Further arguments repeat the command, and after a move they draw lines.
            Some(b'M') => b'L',
            Some(b'm') => b'l',
            Some(letter) if !letter.eq_ignore_ascii_case(&b'Z') => letter,
            _ => return Err(Token::first(rest, false).unexpected("a path command")),
        };
        let count = argument_count(letter, rest)?;
        if commands.is_empty() && !letter.eq_ignore_ascii_case(&b'M') {
            return rest.fail("path data must start with M or m");
        }
        let start = rest;
        rest = rest.skip(usize::from(first == letter)).trim();
        let mut arguments = Vec::new();
        for _ in 0..count {
            let sign = usize::from(rest.text.starts_with(['+', '-']));
            let length = decimal_length(&rest.text[sign..]);
            if length == 0 {
                let expected = format!("{count} numbers for `{}`", char::from(letter));
                return Err(Token::first(rest, false).unexpected(&expected));
            }
            // Through relative commands any coordinate may be as long as the sum of all.
            let size = ledger.number(rest.slice(sign..sign + length))?;
            position = ledger.sum(position, size).filled();
            arguments.push(rest.take(sign + length));
            rest = rest.skip(sign + length).trim();
            rest = rest.skip(usize::from(rest.text.starts_with(','))).trim();
        }
        bits_held += 8.0 * position.bits();
        ledger.check(position, bits_held, start)?;
        commands.push(Command { letter, arguments });
    }
    Ok(commands)
}

fn argument_count(letter: u8, place: Span<'_>) -> Parsed<usize> {
    match letter.to_ascii_uppercase() {
        b'Z' => Ok(0),
        b'H' | b'V' => Ok(1),
        b'M' | b'L' | b'T' => Ok(2),
        b'Q' | b'S' => Ok(4),
        b'C' => Ok(6),
        b'A' => place
            .fail("an elliptical arc is not a polynomial curve; convert the arcs to cubics first"),
        _ => place.fail(format!("{} is not a path command", place.take(1))),
    }
}

#[derive(Default)]
struct Pen {
    position: Point,
    subpath_start: Point,
    /// The degree and last inner control point of the previous command, if it drew a curve.
    handle: Option<(usize, Point)>,
    segments: Vec<Segment>,
}

impl Pen {
    fn draw(&mut self, letter: u8, numbers: &[Rational]) {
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
            b'Z' if self.position != self.subpath_start => points.push(self.subpath_start.clone()),
            b'T' => points.push(self.reflected_handle(2)),
            b'S' => points.push(self.reflected_handle(3)),
            _ => {}
        }
        points.extend(given);
        let degree = points.len() - 1;
        self.position = points[degree].clone();
        self.handle = (degree >= 2).then(|| (degree, points[degree - 1].clone()));
        if command == b'M' {
            self.subpath_start = self.position.clone();
        } else if degree > 0 {
            self.segments
                .push(points.into_iter().map(|p| p.map(Value::Exact)).collect());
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
