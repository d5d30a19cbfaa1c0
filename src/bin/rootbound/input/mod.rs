//! The layouts of arguments and files. Where text has two likely meanings it is refused, never guessed at.

mod decode;
mod display;
mod doubts;
mod file;
mod heading;
mod layout;
mod list;
mod names;
mod points;
mod polynomial;
mod rows;
mod span;
mod token;
mod wrapped;

pub(crate) use file::PolynomialFile;
pub(crate) use polynomial::Reading;
pub(crate) use span::InputError;

use rootbound::{Constant, Path, Rational};
use rows::{Row, Rows};
use span::{Parsed, Span};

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
        value: Reading,
    },
    Refused(InputError),
    /// Something was skipped or interpreted, and the user should know.
    Note {
        line: usize,
        message: String,
    },
}

pub(crate) type Point = [Constant; 2];

/// The control points of a Bézier curve; never empty.
pub(crate) type ControlPoints = Vec<Point>;

/// One curve from its control points, or the segments of an SVG path.
#[derive(Debug)]
pub(crate) struct Curves {
    /// Never empty.
    pub(crate) segments: Vec<ControlPoints>,
    pub(crate) is_path: bool,
}

/// Reads one line as a polynomial. Unlike in a file, it is never taken for a title.
pub(crate) fn polynomial(line: &str, options: Options) -> Result<Reading, InputError> {
    Row::new(1, line.into()).parse(|text| polynomial::read(text, options))
}

/// Reads one exact number.
pub(crate) fn number(text: &str, round: bool) -> Result<Rational, InputError> {
    Row::new(1, text.into()).parse(|text| {
        text.check_brackets()?;
        let mut list = list::List::new(round);
        list.push(text.trim(), b' ')?;
        match list.evaluate()?.pop() {
            Some(Constant::Exact(number)) => Ok(number),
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
        let is_path = data
            .text
            .bytes()
            .take_while(u8::is_ascii_alphabetic)
            .count()
            == 1;
        let segments = if is_path {
            path_segments(data, round)?
        } else {
            vec![points::control_points(text, round)?]
        };
        Ok(Curves { segments, is_path })
    })
}

fn path_segments(data: Span<'_>, round: bool) -> Parsed<Vec<ControlPoints>> {
    let path = if round {
        Path::parse_rounded(data.text)
    } else {
        Path::parse(data.text)
    };
    let path = path.map_err(|error| data.place(&error))?;
    if path.contours().is_empty() {
        return data.fail("this path draws nothing");
    }
    let control_points = |segment: &rootbound::Segment| {
        let curve = segment
            .as_bezier()
            .ok_or_else(|| data.fault("a segment is not a polynomial curve"))?;
        Ok(curve
            .coefficients()
            .iter()
            .map(|point| point.clone().map(Constant::Exact))
            .collect())
    };
    path.segments().map(control_points).collect()
}

/// The formulas of a file, each with its line.
pub(crate) fn formula_lines(
    source: impl std::io::Read,
) -> Result<Vec<(usize, String)>, InputError> {
    let rows = Rows::new(source);
    rows.map(|row| row.map(|row| (row.line, row.text)))
        .collect()
}
