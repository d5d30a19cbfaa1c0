//! Tables whose header names the columns: a point a row, or a curve a row.

use super::points::Points;
use super::{Drawing, Noted, fields};
use crate::input::cells::separator;
use crate::input::names::{self, column_name, is_identifier};
use crate::input::rows::{Row, Rows};
use crate::input::span::{InputError, Parsed, Span};
use std::io::Read;

fn cells(row: Span<'_>, separator: u8) -> Vec<Span<'_>> {
    let row = row.take(row.trim_separators().range().end.saturating_sub(row.offset));
    row.split(separator).collect()
}

/// The names, with `x` and `y` for the `,0,1` of a data frame.
fn column_names(header: Span<'_>) -> Vec<Span<'_>> {
    let names: Vec<_> = cells(header, header_separator(header))
        .into_iter()
        .map(column_name)
        .collect();
    match names.iter().map(|name| name.text).collect::<Vec<_>>()[..] {
        ["", "0", "1"] => vec![
            names[0],
            Span {
                text: "x",
                ..names[1]
            },
            Span {
                text: "y",
                ..names[2]
            },
        ],
        _ => names,
    }
}

fn header_separator(header: Span<'_>) -> u8 {
    if header.text.contains('\t') {
        b'\t'
    } else {
        separator(header, false)
    }
}

pub(super) fn is_header(row: Span<'_>) -> bool {
    let names = column_names(row);
    let is_name = |name: &Span<'_>| is_identifier(name.text) || names::is_label_heading(name.text);
    let has_axis = |axis| {
        names
            .iter()
            .any(|name| name.text.to_ascii_lowercase().contains(axis))
    };
    !row.text.contains(['=', '{'])
        && names.len() > 1
        && names.iter().all(is_name)
        && (has_axis('x') || has_axis('y'))
}

/// Whether this is a header with a column `x` and a column `y`.
pub(super) fn names_axes(row: Span<'_>) -> bool {
    let has = |axis| {
        column_names(row)
            .iter()
            .any(|name| name.text.eq_ignore_ascii_case(axis))
    };
    is_header(row) && has("x") && has("y")
}

/// Whether the header is `x,y`, under which points may be written in any way.
pub(super) fn is_plain_header(row: Span<'_>) -> bool {
    let names = column_names(row);
    !row.text.starts_with("  ")
        && names
            .iter()
            .map(|name| name.text.to_ascii_lowercase())
            .eq(["x", "y"])
}

pub(super) fn read<R: Read>(
    header: &Row,
    mut rows: Rows<R>,
    round: bool,
) -> Result<Noted, InputError> {
    let mut table = header.clone();
    let mut places = Vec::new();
    for row in &mut rows {
        places.push(table.append(&row?)?);
    }
    table.parse(|text| {
        let rows: Vec<_> = places.into_iter().map(|place| text.slice(place)).collect();
        read_rows(text.take(header.text.len()), &rows, round)
    })
}

fn read_rows(header: Span<'_>, rows: &[Span<'_>], round: bool) -> Parsed<Noted> {
    let (separator, mut names) = (header_separator(header), column_names(header));
    let Some(first) = rows.first() else {
        return header.fail("there are no control points");
    };
    // pandas and R print row labels with no heading above them.
    let first = cells(*first, separator);
    if first.len() == names.len() + 1
        && (header.text.starts_with(' ') && matches!(first[0].text, "0" | "1")
            || first[0].quoted().is_some())
    {
        names.insert(0, header.take(0));
    }
    let is_label = |name: &Span<'_>| {
        names::is_label_heading(name.text) || names::is_among(name.text, "i t point")
    };
    let labels: Vec<_> = (1..=names.len())
        .filter(|column| is_label(&names[column - 1]))
        .map(|column| column.to_string())
        .collect();
    let (mut points, mut ends) = (Points::new(round), Vec::new());
    for &row in rows {
        let cells = cells(row, separator);
        if cells.len() > names.len() || names[cells.len()..].iter().any(|name| !is_label(name)) {
            return row.fail(format!(
                "the header names {} columns, but this row fills {}",
                names.len(),
                cells.len()
            ));
        }
        let fields: Vec<_> = names
            .iter()
            .copied()
            .zip(cells)
            .filter(|(name, _)| !is_label(name))
            .collect();
        if let Some(coordinates) = fields::coordinates(&fields) {
            points.push_coordinates(coordinates, separator)?;
        } else {
            let other = fields
                .iter()
                .find(|(name, _)| !names::is_among(name.text, "x y"));
            if let Some((name, _)) = other.filter(|_| {
                fields
                    .iter()
                    .any(|(name, _)| name.text.eq_ignore_ascii_case("x"))
            }) {
                return name.fail(format!("the column {name} may belong to the curve, which must be planar and polynomial; remove it"));
            }
            points.push_named(fields::in_order(&fields, row)?, separator)?;
            ends.push(points.len());
        }
    }
    if ends.is_empty() {
        ends.push(points.len());
    }
    let mut all = points.evaluate(header)?.into_iter();
    let width = ends[0];
    let curves = ends.iter().map(|_| all.by_ref().take(width).collect());
    let note = (!labels.is_empty())
        .then(|| format!("column {} is left out as a label", labels.join(", ")));
    Ok((
        Drawing::Curves(curves.collect()),
        note.into_iter().collect(),
    ))
}
