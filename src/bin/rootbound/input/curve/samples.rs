//! A table of samples of a function.

use super::{Drawing, points, table};
use crate::input::cells::separator;
use crate::input::names::{column_name, is_missing_value};
use crate::input::rows::{Row, Rows};
use crate::input::span::InputError;
use rootbound::Rational;
use std::io::Read;

/// Whether this is a header of two columns, such as `time,voltage`.
fn names_two_columns(row: &Row) -> bool {
    let text = row.span().trim_separators();
    let separator = if text.text.contains('\t') {
        b'\t'
    } else {
        separator(text, false)
    };
    let names: Vec<_> = text
        .split(separator)
        .map(|cell| column_name(cell).text)
        .collect();
    let is_name = |name: &&str| name.starts_with(char::is_alphabetic) && !is_missing_value(name);
    names.len() == 2
        && names.iter().all(is_name)
        && !text.text.contains(['=', ':'])
        && !text.text.contains(|c: char| c.is_ascii_digit())
}

/// Reads exact points as for a curve, but under a header of any two names too. Returns notes too.
pub(crate) fn samples(
    source: impl Read,
    round: bool,
) -> Result<(Vec<[Rational; 2]>, Vec<String>), InputError> {
    let mut rows = Rows::new(source);
    let line = rows.peek(0).map_or(1, |row| row.line);
    let header = rows.next_if(|row| table::names_axes(row.span()));
    let (drawing, notes) = match header.filter(|header| !table::is_plain_header(header.span())) {
        Some(header) => table::read(&header, rows, round)?,
        None => {
            let skipped = rows.next_if(names_two_columns);
            let (drawing, mut notes) = rows.rest()?.parse(|text| points::read(text, round))?;
            notes.extend(
                skipped.map(|row| format!("the columns {} are read as x and y", row.span().trim())),
            );
            (drawing, notes)
        }
    };
    let exact = |[x, y]: &[rootbound::Constant; 2]| Some([x.exact()?.clone(), y.exact()?.clone()]);
    let points = match drawing {
        Drawing::Curves(curves) => curves.iter().flatten().map(exact).collect(),
        Drawing::Path(_) => None,
    };
    Ok((
        points.ok_or_else(|| {
            InputError::at_line(line, "a spline needs exact points, not intervals")
        })?,
        notes,
    ))
}
