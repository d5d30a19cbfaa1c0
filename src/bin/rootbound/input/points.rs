//! Control points.

use super::list::List;
use super::polynomial::wrapped_list;
use super::span::{Parsed, Span};
use super::{ControlPoints, Point};
use rootbound::Constant;

/// Reads `x,y x,y`, `x y; x y`, `(x, y), (x, y)`, `[[x, y], [x, y]]` or a point a line.
pub(super) fn control_points(text: Span<'_>, round: bool) -> Parsed<ControlPoints> {
    text.check_brackets()?;
    let text = text.trim_separators().unquote();
    let text = match wrapped_list(text)? {
        Some(list) if list.entries.text.contains([';', '[', '(']) => list.entries.trim_separators(),
        _ => text,
    };
    let mut list = List::new(round);
    for point in split_points(text) {
        let inner = point.bracketed().map_or(point, |(_, inner)| inner.trim());
        let has = |separator: &u8| inner.find_outer(*separator).is_some();
        let separator = (*b";\t,").into_iter().find(has).unwrap_or(b' ');
        let count = inner.split(separator).count();
        if count != 2 {
            return point.fail(format!(
                "a control point has two coordinates, but {point} has {count}; \
                 write points as `x,y x,y`, and decimals with a point"
            ));
        }
        for coordinate in inner.split(separator) {
            list.push(coordinate, separator)?;
        }
    }
    if list.len() == 0 {
        return text.fail("there are no control points");
    }
    let mut values = list.evaluate()?.into_iter();
    let next_point = || -> Option<Point> { Some([values.next()?, values.next()?]) };
    Ok(std::iter::from_fn(next_point).collect::<Vec<[Constant; 2]>>())
}

fn split_points(text: Span<'_>) -> Vec<Span<'_>> {
    let is_bracketed = |piece: &Span<'_>| piece.bracketed().is_some();
    let spaced = spaced_points(text);
    let is_pair = |piece: &Span<'_>| piece.find_outer(b',').is_some() || is_bracketed(piece);
    let by_comma: Vec<_> = text.split(b',').take(MAX_POINTS).collect();
    if by_comma.iter().all(is_bracketed) {
        by_comma
    } else if text.text.contains('\n')
        && !spaced
            .iter()
            .all(|piece| is_pair(piece) && piece.find_outer(b';').is_none())
    {
        let lines = text.split(b'\n').map(Span::trim_separators);
        lines
            .filter(|line| !line.text.is_empty())
            .take(MAX_POINTS)
            .collect()
    } else if spaced
        .iter()
        .all(|piece| is_pair(piece) && piece.find_outer(b';').is_none())
    {
        spaced
    } else if text.find_outer(b';').is_some() {
        text.split(b';').take(MAX_POINTS).collect()
    } else if by_comma.iter().all(|piece| piece.split(b' ').count() == 2) {
        by_comma
    } else {
        spaced
    }
}

/// Enough for a list to refuse them.
const MAX_POINTS: usize = rootbound::Limit::Degree.value() as usize;

/// Splits at white space, except beside the comma within a point: `1, 0  2, 3` and `1,0, 2,3`.
fn spaced_points(text: Span<'_>) -> Vec<Span<'_>> {
    let mut points: Vec<Span<'_>> = Vec::new();
    for word in text.split(b' ').take(3 * MAX_POINTS) {
        let is_open = |last: &mut Span<'_>| {
            let is_half =
                last.trim_separators().find_outer(b',').is_none() && !last.text.starts_with('(');
            is_half && (last.text.ends_with(',') || word.text.starts_with(','))
        };
        let start = points
            .pop_if(is_open)
            .map_or(word.offset, |last| last.offset);
        points.push(text.slice(start - text.offset..word.range().end - text.offset));
    }
    points.into_iter().map(Span::trim_separators).collect()
}

/// Whether this is the row `x,y` above a table of points.
pub(super) fn is_header(row: Span<'_>) -> bool {
    let names = row
        .text
        .split([',', ';', ' ', '\t', '"'])
        .filter(|name| !name.is_empty());
    names.map(str::to_ascii_lowercase).eq(["x", "y"])
}
