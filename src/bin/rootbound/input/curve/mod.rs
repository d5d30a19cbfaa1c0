//! Curves: control points, SVG path data, or an SVG document.

mod fields;
mod points;
mod samples;
mod split;
mod table;

pub(crate) use samples::samples;

use super::call::Call;
use super::decode::{Lines, MAX_INPUT_BYTES, too_long};
use super::rows::Rows;
use super::span::{InputError, Parsed, Span};
use rootbound::{Constant, FillRule, Path, SvgDocument};
use std::io::Read;

/// Of a Bézier curve; never empty.
pub(crate) type ControlPoints = Vec<[Constant; 2]>;

/// What an operand or a file draws; never nothing.
#[derive(Debug)]
pub(crate) enum Drawing {
    /// One curve, or one for each row of a table.
    Curves(Vec<ControlPoints>),
    Path(Path),
}

/// A drawing, and what was left out of it or could be read in another way.
pub(crate) type Noted = (Drawing, Vec<String>);

/// What an operand or a file fills, which may be nothing.
pub(crate) enum Artwork {
    Data(Path),
    /// With its [`fill_rules`](SvgDocument::fill_rules).
    Document(SvgDocument, Vec<Option<FillRule>>),
}

fn whole_text(source: impl Read) -> Result<String, InputError> {
    let mut text = String::new();
    for line in Lines::new(source) {
        let (number, line) = line?;
        text.extend([&line, "\n"]);
        if text.len() > MAX_INPUT_BYTES {
            return Err(too_long(number));
        }
    }
    Ok(text.trim_start_matches('\u{feff}').into())
}

fn is_markup(text: &str) -> bool {
    text.trim_ascii_start().starts_with('<')
}

/// Reads all of `source`.
pub(crate) fn drawing(source: impl Read, round: bool) -> Result<Noted, InputError> {
    let text = &whole_text(source)?;
    if is_markup(text) {
        return outlines(Span::new(text).trim(), round).map_err(|fault| fault.locate(text, 1));
    }
    let mut rows = Rows::new(text.as_bytes());
    let header = rows.next_if(|row| table::is_header(row.span()));
    if let Some(header) = header.filter(|header| !table::is_plain_header(header.span())) {
        return table::read(&header, rows, round);
    }
    rows.rest()?.parse(|text| match path_data(text) {
        Some(data) => {
            let path = path(data, round)?;
            Ok((drawn(path, data, "this path draws nothing")?, Vec::new()))
        }
        None => points::read(text, round),
    })
}

/// Reads all of `source`. Control points are refused: they might be meant as a polygon's corners.
pub(crate) fn artwork(source: impl Read, round: bool) -> Result<Artwork, InputError> {
    let text = &whole_text(source)?;
    if is_markup(text) {
        return fills(Span::new(text).trim(), round).map_err(|fault| fault.locate(text, 1));
    }
    let data = Rows::new(text.as_bytes()).rest()?;
    data.parse(|text| match path_data(text) {
        Some(data) => path(data, round).map(Artwork::Data),
        None if text.trim().text.is_empty() => Ok(Artwork::Data(Path::default())),
        None => text.fail(r#"expected SVG path data, such as "M0 0 H4 V3 Z", or a FILE.svg"#),
    })
}

fn path(data: Span<'_>, round: bool) -> Parsed<Path> {
    let path = if round {
        Path::parse_rounded(data.text)
    } else {
        Path::parse(data.text)
    };
    path.map_err(|error| data.place(&error))
}

fn document(text: Span<'_>, round: bool) -> Parsed<SvgDocument> {
    let document = if round {
        SvgDocument::parse_rounded(text.text)
    } else {
        SvgDocument::parse(text.text)
    };
    document.map_err(|error| text.place(&error))
}

fn fills(text: Span<'_>, round: bool) -> Parsed<Artwork> {
    let document = document(text, round)?;
    let rules = document.fill_rules();
    let rules = rules.map_err(|error| text.place(&error))?.to_vec();
    if !rules.is_empty() && rules.iter().all(Option::is_none) {
        return text.fail("no element of this SVG document is filled; convert strokes to paths");
    }
    Ok(Artwork::Document(document, rules))
}

fn outlines(text: Span<'_>, round: bool) -> Parsed<Noted> {
    let document = document(text, round)?;
    let contours = document.paths().iter().flat_map(Path::contours).cloned();
    Ok((
        drawn(contours.collect(), text, "this SVG document draws nothing")?,
        document.remarks().to_vec(),
    ))
}

/// The path data in `M0 0…`, `d="M0 0…"` or `new Path2D("M0 0…")`.
fn path_data(text: Span<'_>) -> Option<Span<'_>> {
    let text = text.trim_separators();
    let text = text.find_outer(b'=').map_or(text, |equals| {
        let is_named = super::names::is_identifier(text.take(equals).trim().text);
        text.skip(if is_named { equals + 1 } else { 0 }).trim()
    });
    let call =
        Call::new(text).filter(|call| super::names::is_among(call.name, "path path2d parse_path"));
    let data = call.map_or(text, |call| call.arguments).unquote();
    let mut rest = data
        .text
        .strip_prefix(|c: char| c.is_ascii_alphabetic())?
        .trim_ascii_start()
        .chars();
    let has_number = rest
        .next()
        .is_some_and(|c| c.is_ascii_digit() || "+-.".contains(c));
    (has_number && !data.text.contains(['=', ':', '(', '['])).then_some(data)
}

fn drawn(path: Path, text: Span<'_>, if_empty: &str) -> Parsed<Drawing> {
    if path.contours().is_empty() {
        return text.fail(if_empty);
    }
    Ok(Drawing::Path(path))
}
