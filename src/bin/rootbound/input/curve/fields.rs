//! Named points and coordinates, put in the order that their names give.

use crate::input::names::{is_among, is_identifier};
use crate::input::span::{Parsed, Span};

/// A name and its value.
pub(super) type Field<'a> = (Span<'a>, Span<'a>);

/// `x: 1`, `"x": 1`, `.x = 1` or `const p0 = …`.
fn field(piece: Span<'_>) -> Option<Field<'_>> {
    let (at, _) = piece.outer().find(|(_, byte)| b":=".contains(byte))?;
    let (key, value) = (
        piece.take(at).trim().split(b' ').last()?.unquote(),
        piece.skip(at + 1).trim(),
    );
    let key = key.skip(usize::from(key.text.starts_with('.')));
    (is_identifier(key.text) && !value.text.starts_with(':')).then_some((key, value))
}

/// The fields, if all of `text` is such.
pub(super) fn fields(text: Span<'_>) -> Option<Vec<Field<'_>>> {
    let lines = || {
        text.split(b'\n')
            .flat_map(|line| line.trim_separators().split(b';'))
    };
    let pieces = lines()
        .flat_map(|line| line.split(b','))
        .filter(|piece| !piece.text.is_empty());
    // A line of its own may hold a bare list: `x: 0, 1, 2`.
    let by_line = || {
        lines()
            .filter(|line| !line.text.is_empty())
            .map(field)
            .collect::<Option<Vec<_>>>()
            .filter(|all| all.len() > 1)
    };
    pieces
        .map(field)
        .collect::<Option<Vec<_>>>()
        .or_else(by_line)
        .filter(|all| !all.is_empty())
}

/// The values of `x` and `y`, if those are the only fields.
pub(super) fn coordinates<'a>(fields: &[Field<'a>]) -> Option<[Span<'a>; 2]> {
    let value = |axis| {
        fields
            .iter()
            .find(|(key, _)| key.text.eq_ignore_ascii_case(axis))
    };
    (fields.len() == 2).then_some([value("x")?.1, value("y")?.1])
}

/// Where a name puts a point. The variants ascend.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Start,
    Control(usize),
    Numbered(usize),
    End,
}

/// The rank in a name such as `p0`, `ctrl1` or `to`, and the axis in one such as `x0` or `cp1y`.
fn rank(name: &str) -> Option<(Rank, Option<usize>)> {
    let name = name.to_ascii_lowercase().replace('_', "");
    let (digits, letters): (String, String) = name.chars().partition(char::is_ascii_digit);
    let axis = ['x', 'y']
        .iter()
        .position(|&axis| letters.starts_with(axis) || letters.ends_with(axis));
    let stem = letters.trim_matches(['x', 'y']);
    let stem = stem
        .strip_suffix("point")
        .filter(|rest| !rest.is_empty())
        .unwrap_or(stem);
    let number = digits.parse().ok();
    let rank = match number {
        None if is_among(stem, "start from begin") => Rank::Start,
        None if is_among(stem, "end to") => Rank::End,
        _ if is_among(stem, "c cp ctrl control handle") => Rank::Control(number.unwrap_or(1)),
        Some(number) if stem.is_empty() || is_among(stem, "p pt point b") => Rank::Numbered(number),
        _ => return None,
    };
    Some((rank, axis))
}

/// A point that fields give.
pub(super) enum Named<'a> {
    Point(Span<'a>),
    Coordinates([Span<'a>; 2]),
}

/// The control points in order.
pub(super) fn in_order<'a>(fields: &[Field<'a>], place: Span<'_>) -> Parsed<Vec<Named<'a>>> {
    let mut ranked = Vec::new();
    for &(key, value) in fields {
        let unknown = || {
            key.fault(format!("{key} does not name a planar control point or its coordinate, as `p0`, `x0`, `start` or `ctrl1` do"))
        };
        ranked.push((rank(key.text).ok_or_else(unknown)?, value));
    }
    ranked.sort_by_key(|&(key, _)| key);
    let mut points = Vec::new();
    for group in ranked.chunk_by(|a, b| a.0.0 == b.0.0) {
        points.push(match *group {
            [((rank, None), point)] => (rank, Named::Point(point)),
            [((rank, Some(0)), x), ((_, Some(1)), y)] => (rank, Named::Coordinates([x, y])),
            _ => {
                return group[0]
                    .1
                    .fail("this point is given twice, or lacks a coordinate");
            }
        });
    }
    let numbers = |pick: fn(Rank) -> Option<usize>| {
        points
            .iter()
            .filter_map(|&(rank, _)| pick(rank))
            .collect::<Vec<_>>()
    };
    let controls = numbers(|rank| {
        if let Rank::Control(n) = rank {
            Some(n)
        } else {
            None
        }
    });
    let numbered = numbers(|rank| {
        if let Rank::Numbered(n) = rank {
            Some(n)
        } else {
            None
        }
    });
    let counts_up = |numbers: &[usize]| {
        numbers.first().is_none_or(|&first| {
            first <= 1 && numbers.iter().copied().eq(first..first + numbers.len())
        })
    };
    let ends = points.len() - controls.len() - numbered.len();
    let is_whole = match (ends, controls.len(), numbered.len()) {
        (0 | 2, 0, _) | (2, _, 0) => counts_up(&controls) && counts_up(&numbered),
        // `p1, c1, c2, p2`.
        (0, _, 2) => {
            points[..=controls.len()].rotate_right(1);
            counts_up(&controls) && numbered[0] <= 1
        }
        _ => false,
    };
    if !is_whole {
        return place
            .fail("these names leave out a control point, or do not put them in one order");
    }
    Ok(points.into_iter().map(|(_, point)| point).collect())
}
