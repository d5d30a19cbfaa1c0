//! What MATLAB, Octave and NumPy print over several lines.

use super::Options;
use super::list::List;
use super::polynomial::Coefficients;
use super::rows::{Row, Rows};
use super::span::{InputError, Span, depth_change};
use super::token::{Kind, tokens};
use rootbound::Limit;
use std::io::Read;
use std::ops::Range;

/// Joins to `row` the rows that continue it.
pub(super) fn join_wrapped<R: Read>(row: &mut Row, rows: &mut Rows<R>) -> Result<(), InputError> {
    for _ in 0..rows_to_close_list(row, rows) {
        if let Some(next) = rows.next() {
            row.append(&next?)?;
        }
    }
    // NumPy breaks `1.0 + 2.0·x +` after the sign. A sum that merely stops short stays an error.
    let is_numpy_sum = row.text.contains('·');
    while is_numpy_sum
        && row.text.trim_ascii_end().ends_with(['+', '-'])
        && let Some(next) = rows.next_if(|next| next.text.contains('·'))
    {
        row.append(&next)?;
    }
    if is_exponent_row(row)
        && let Some(lowered) = rows.peek(0).and_then(|terms| lower_exponents(row, terms))
    {
        *row = lowered;
        rows.next();
    }
    Ok(())
}

/// How many more rows it takes to close a list that `row` opens: none if it is never closed, so
/// that one lost bracket does not swallow the file.
fn rows_to_close_list<R: Read>(row: &Row, rows: &mut Rows<R>) -> usize {
    /// A call around a list of intervals.
    const DEEPEST: isize = 3;
    let change = |row: &Row| row.text.bytes().map(depth_change).sum::<isize>();
    if !row.text.contains('[') && !row.text.trim_ascii_end().ends_with(',') {
        return 0;
    }
    let (mut depth, mut bytes, mut count) = (change(row), 0, 0);
    while depth > 0 {
        let Some(next) = rows.peek(count) else {
            return 0;
        };
        depth += change(next);
        bytes += next.text.len();
        count += 1;
        if depth > DEEPEST
            || bytes > super::decode::MAX_INPUT_BYTES
            || count as u64 > Limit::Degree.value() + 2
        {
            return 0;
        }
    }
    count
}

fn is_exponent_row(row: &Row) -> bool {
    row.text.starts_with("  ") && row.text.bytes().all(|b| b == b' ' || b.is_ascii_digit())
}

/// Rewrites the two rows in which NumPy prints a `poly1d`, exponents above terms, as one.
fn lower_exponents(exponents: &Row, terms: &Row) -> Option<Row> {
    let (mut text, mut copied) = (String::new(), 0);
    for exponent in exponents.span().split(b' ') {
        let before = terms.text.get(copied..exponent.offset)?;
        let gap = terms
            .text
            .get(exponent.offset..)?
            .bytes()
            .take(exponent.text.len());
        if !before.ends_with(char::is_alphabetic) || gap.into_iter().any(|b| b != b' ') {
            return None;
        }
        text.extend([before, "^", exponent.text]);
        copied = exponent.offset;
    }
    text.push_str(&terms.text[copied..]);
    Some(Row { text, ..*terms })
}

/// The lines of a MATLAB or Octave display other than its numbers.
enum Marker {
    /// `p =`
    Name,
    /// `1×3 single row vector`
    Size,
    /// `1.0e+03 *`, with the place of the factor.
    Scale(Range<usize>),
    /// `Columns 1 through 7`, with the first and last column.
    Columns(usize, usize),
}

fn marker(row: Span<'_>) -> Option<Marker> {
    let text = row.trim();
    if text.text.starts_with("Column") {
        let words: Vec<_> = text.text.trim_end_matches(':').split(' ').take(5).collect();
        return match words[..] {
            ["Column", only] => Some(Marker::Columns(only.parse().ok()?, only.parse().ok()?)),
            ["Columns", first, "through" | "and" | "to", last] => {
                Some(Marker::Columns(first.parse().ok()?, last.parse().ok()?))
            }
            _ => None,
        };
    }
    if [" vector", " matrix"]
        .iter()
        .any(|kind| text.text.ends_with(kind))
    {
        let (rows, _) = text.text.split_once(['*', 'x'])?;
        return rows.parse::<usize>().is_ok().then_some(Marker::Size);
    }
    if !text.text.ends_with(['=', '*']) {
        return None;
    }
    match tokens(text)
        .take(3)
        .map(|t| (t.kind, t.span))
        .collect::<Vec<_>>()[..]
    {
        [(Kind::Name, _), (Kind::Equals, _)] => Some(Marker::Name),
        [(Kind::Number, factor), (Kind::Times, _)] if factor.text.contains("e") => {
            Some(Marker::Scale(factor.range()))
        }
        _ => None,
    }
}

pub(super) fn starts_display(row: &Row) -> bool {
    marker(row.span()).is_some()
}

fn is_numbers(row: &Row) -> bool {
    let is_number = |word: &str| word.split('/').all(|part| part.parse::<f64>().is_ok());
    row.text.split_ascii_whitespace().any(is_number)
        && !row.text.contains([',', ';', '[', '(', '^', '='])
}

/// A vector or matrix as MATLAB displays it. Each row of a matrix is a polynomial.
pub(super) struct Display {
    text: Row,
    scale: Option<Range<usize>>,
    /// For each row of the matrix, its piece under each `Columns` line.
    pieces: Vec<Vec<Range<usize>>>,
}

impl Display {
    /// Reads the display that starts at `first`. After an error the rest of it is still consumed,
    /// since its rows would be misread alone.
    pub(super) fn read<R: Read>(first: Row, rows: &mut Rows<R>) -> Result<Self, InputError> {
        let mut display = Self {
            text: first.clone(),
            scale: None,
            pieces: Vec::new(),
        };
        let mut error = None;
        let mut row = (first.span().range(), first);
        let mut columns: Option<(usize, usize)> = None;
        let (mut height, mut heights) = (0, Vec::new());
        loop {
            let (place, current) = &row;
            let mut fail = |message: &str| {
                error.get_or_insert(InputError::at_line(current.line, message));
            };
            let kind = marker(current.span());
            match &kind {
                Some(Marker::Name | Marker::Size) => {}
                Some(Marker::Scale(factor)) => {
                    display.scale = Some(place.start + factor.start..place.start + factor.end);
                }
                &Some(Marker::Columns(from, to)) => {
                    if from.checked_sub(1) != Some(columns.map_or(0, |(_, last)| last)) {
                        fail("some columns of this display are missing or out of order");
                    }
                    heights.extend(columns.replace((from, to)).map(|_| height));
                    height = 0;
                }
                None => {
                    let count = current.text.split_ascii_whitespace().count();
                    if columns.is_some_and(|(from, to)| to.checked_sub(from) != Some(count - 1)) {
                        fail("this row does not have the columns announced above it");
                    }
                    display
                        .pieces
                        .resize(display.pieces.len().max(height + 1), Vec::new());
                    display.pieces[height].push(place.clone());
                    height += 1;
                }
            }
            let is_empty = display.pieces.is_empty();
            let Some(next) = rows.next_if(|next| match marker(next.span()) {
                Some(Marker::Name) => false,
                Some(Marker::Size | Marker::Scale(_)) => is_empty,
                Some(Marker::Columns(from, _)) => is_empty || (from != 1 && columns.is_some()),
                None => is_numbers(next) && (kind.is_some() || next.line == current.line + 1),
            }) else {
                break;
            };
            row = (display.text.append(&next)?, next);
        }
        if height == 0 && !display.pieces.is_empty() || heights.iter().any(|&h| h != height) {
            let message = "the groups of columns in this display differ in height";
            error.get_or_insert(InputError::at_line(row.1.line, message));
        }
        error.map_or(Ok(display), Err)
    }

    pub(super) fn is_scaled(&self) -> bool {
        self.scale.is_some()
    }

    /// How many polynomials there are. A column vector is one.
    pub(super) fn len(&self) -> usize {
        let is_single = |pieces: &Vec<Range<usize>>| matches!(&pieces[..], [only] if self.text.span().slice(only.clone()).split(b' ').count() == 1);
        if self.pieces.iter().all(is_single) {
            self.pieces.len().min(1)
        } else {
            self.pieces.len()
        }
    }

    /// The polynomials, each with its line.
    pub(super) fn into_polynomials(
        self,
        options: Options,
    ) -> impl Iterator<Item = Result<(usize, Coefficients), InputError>> {
        let rows_each = if self.len() == 1 {
            self.pieces.len()
        } else {
            1
        };
        let first_line = self.pieces.first().map_or(0, |pieces| {
            self.text.line + self.text.text[..pieces[0].start].matches('\n').count()
        });
        (0..self.len()).map(move |index| {
            let coefficients = self.text.parse(|text| {
                let mut list = List::new(options.round);
                list.scale = self.scale.clone().map(|factor| text.slice(factor));
                for piece in self.pieces[index..index + rows_each].iter().flatten() {
                    list.extend(text.slice(piece.clone()), true)?;
                }
                Coefficients::from_list(list, options.descending)
            });
            Ok((first_line + index, coefficients?))
        })
    }
}
