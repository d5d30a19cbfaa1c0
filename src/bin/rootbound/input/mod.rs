//! All reading of text. Where text has two likely meanings it is refused, never guessed at.
//!
//! This folder needs nothing but `std` and the library, so a fuzz target can include it.

mod cost;
mod decode;
mod display;
mod doubts;
mod expression;
mod file;
mod heading;
mod layout;
mod list;
mod names;
mod path;
mod points;
mod polynomial;
mod program;
mod rows;
mod span;
mod sparse;
mod token;
mod value;
mod variable;
mod wrapped;

pub(crate) use file::PolynomialFile;
pub(crate) use polynomial::Coefficients;
pub(crate) use span::InputError;
pub(crate) use value::Value;

use rootbound::Rational;
use rows::{Row, Rows};

/// How numbers and lists are to be read.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Options {
    /// Lists start with the highest power.
    pub(crate) descending: bool,
    /// Each number is rounded to the nearest `f64`.
    pub(crate) round: bool,
}

/// What a file yields.
#[derive(Debug)]
pub(crate) enum Entry {
    Read {
        line: usize,
        value: Coefficients,
    },
    Refused(InputError),
    /// Something was skipped or interpreted, and the user should know.
    Note {
        line: usize,
        message: String,
    },
}

pub(crate) type Point = [Value; 2];

/// The control points of a Bézier curve; never empty.
pub(crate) type Segment = Vec<Point>;

/// One curve from its control points, or the segments of an SVG path.
#[derive(Debug)]
pub(crate) struct Curves {
    /// Never empty.
    pub(crate) segments: Vec<Segment>,
    pub(crate) is_path: bool,
}

/// Reads one line as a polynomial. Unlike in a file, it is never taken for a title.
pub(crate) fn polynomial(line: &str, options: Options) -> Result<Coefficients, InputError> {
    Row::new(1, line.into()).parse(|text| polynomial::read(text, options))
}

/// Reads one exact number.
pub(crate) fn number(text: &str, round: bool) -> Result<Rational, InputError> {
    Row::new(1, text.into()).parse(|text| {
        text.check_brackets()?;
        let mut list = list::List::new(round);
        list.push(text.trim(), b' ')?;
        match list.evaluate()?.pop() {
            Some(Value::Exact(number)) => Ok(number),
            _ => text.fail("expected a number, found an interval"),
        }
    })
}

/// Reads all of `source` as the control points of one curve, or as SVG path data.
pub(crate) fn curve(source: impl std::io::Read, round: bool) -> Result<Curves, InputError> {
    let mut rows = Rows::new(source);
    rows.next_if(|row| points::is_header(row.span()));
    let mut whole = rows
        .next()
        .unwrap_or_else(|| Ok(Row::new(1, String::new())))?;
    for row in rows {
        whole.append(&row?)?;
    }
    whole.parse(|text| {
        let data = text.trim();
        let data = data
            .skip(if data.text.starts_with("d=") { 2 } else { 0 })
            .unquote();
        let is_path = path::is_path(data);
        let segments = if is_path {
            path::segments(data, round)?
        } else {
            vec![points::control_points(text, round)?]
        };
        Ok(Curves { segments, is_path })
    })
}
