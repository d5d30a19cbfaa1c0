//! Vectors and matrices as MATLAB, Octave and Julia display them.

use crate::input::Options;
use crate::input::list::List;
use crate::input::names::is_identifier;
use crate::input::polynomial::Reading;
use crate::input::rows::{Row, Rows};
use crate::input::span::{InputError, Span};
use rootbound::{Error, Limit};
use std::io::Read;
use std::ops::Range;

/// The lines of a display other than its numbers.
enum Marker {
    /// `p =`
    Name,
    /// `1×3 single row vector` or `3-element Vector{Int64}:`, with the number of entries.
    Size(usize),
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
    if text.text.ends_with(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let (size, kind) = text.text.split_once([' ', '-']).unwrap_or_default();
    if kind.ends_with(" vector")
        || kind.ends_with(" matrix")
        || (kind.starts_with("element ") && kind.ends_with("}:"))
    {
        let multiply = |count: usize, side: &str| count.checked_mul(side.parse().ok()?);
        return size
            .split(['*', 'x'])
            .try_fold(1, multiply)
            .map(Marker::Size);
    }
    let before = |mark| {
        text.text
            .strip_suffix(mark)
            .map(|rest| text.take(rest.len()).trim())
    };
    if before('=').is_some_and(|name| is_identifier(name.text)) {
        return Some(Marker::Name);
    }
    let factor = before('*')
        .filter(|factor| factor.text.contains('e') && factor.text.parse::<f64>().is_ok());
    factor.map(|factor| Marker::Scale(factor.range()))
}

/// Whether this row, below a name, is a part of a display.
pub(super) fn continues_display(row: &Row) -> bool {
    let has_variable = crate::input::names::names(row.span())
        .any(|name| !crate::input::names::is_missing_value(name.text));
    starts_display(row) || (is_numbers(row) && !has_variable)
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
    /// The latest `Columns` line, and how many rows have followed it.
    columns: Option<(usize, usize)>,
    height: usize,
    /// How many of the entries that were announced have not come.
    missing: Option<isize>,
}

impl Display {
    /// Reads the display that starts at `first`. After an error the rest of it is still consumed,
    /// since its rows would be misread alone.
    pub(super) fn read<R: Read>(first: Row, rows: &mut Rows<R>) -> Result<Self, InputError> {
        let mut display = Self {
            text: Row::new(first.line, String::new()),
            scale: None,
            pieces: Vec::new(),
            columns: None,
            height: 0,
            missing: None,
        };
        let (mut row, mut outcome) = (first, Ok(()));
        loop {
            let kind = marker(row.span());
            outcome = outcome.and_then(|()| display.add(&row, kind.as_ref()));
            let is_empty = display.pieces.is_empty() && outcome.is_ok();
            let continues = |next: &Row| match marker(next.span()) {
                Some(Marker::Name) => false,
                Some(Marker::Size(_) | Marker::Scale(_)) => is_empty,
                Some(Marker::Columns(from, _)) => is_empty || from != 1,
                None => is_numbers(next) && (kind.is_some() || next.line == row.line + 1),
            };
            match rows.next_if(continues) {
                Some(next) => row = next,
                None if outcome.is_ok() && display.missing.is_some_and(|count| count != 0) => {
                    return Err(InputError::at_line(
                        row.line,
                        "this display does not have the size announced above it",
                    ));
                }
                None => {
                    return outcome
                        .and(display.check_height(row.line))
                        .map(|()| display);
                }
            }
        }
    }

    fn add(&mut self, row: &Row, marker: Option<&Marker>) -> Result<(), InputError> {
        let fail = |why: &dyn ToString| Err(InputError::at_line(row.line, why.to_string()));
        let place = self.text.append(row)?;
        match marker {
            Some(Marker::Name) => {}
            Some(&Marker::Size(count)) => self.missing = Some(count as isize),
            Some(Marker::Scale(factor)) => {
                self.scale = Some(place.start + factor.start..place.start + factor.end);
            }
            Some(&Marker::Columns(from, to)) => {
                let last = self.columns.replace((from, to)).map_or(0, |(_, last)| last);
                if from.checked_sub(1) != Some(last) {
                    return fail(&"some columns of this display are missing or out of order");
                }
                self.check_height(row.line)?;
                self.height = 0;
            }
            None => {
                let gaps = row.text.split_ascii_whitespace().count() - 1;
                self.missing = self
                    .missing
                    .map(|count| count.saturating_sub(gaps as isize + 1));
                if self
                    .columns
                    .is_some_and(|(from, to)| to.checked_sub(from) != Some(gaps))
                {
                    return fail(&"this row does not have the columns announced above it");
                }
                if self.height as u64 > Limit::Degree.value() {
                    return fail(&Error::LimitExceeded(Limit::Degree));
                }
                if self.height == self.pieces.len()
                    && self.columns.is_none_or(|(from, _)| from == 1)
                {
                    self.pieces.push(Vec::new());
                }
                if let Some(pieces) = self.pieces.get_mut(self.height) {
                    pieces.push(place);
                }
                self.height += 1;
            }
        }
        Ok(())
    }

    fn check_height(&self, line: usize) -> Result<(), InputError> {
        if self.height == self.pieces.len() {
            return Ok(());
        }
        Err(InputError::at_line(
            line,
            "the groups of columns in this display differ in height",
        ))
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
    ) -> impl Iterator<Item = Result<(usize, Reading), InputError>> {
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
                Ok(Reading::from_list(list.evaluate()?, options.descending))
            });
            Ok((first_line + index, coefficients?))
        })
    }
}
