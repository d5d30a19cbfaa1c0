//! Vectors and matrices as MATLAB and Octave display them.

use super::Options;
use super::list::List;
use super::polynomial::Reading;
use super::rows::{Row, Rows};
use super::span::{InputError, Span};
use super::token::{Kind, tokens};
use rootbound::{Error, Limit};
use std::io::Read;
use std::ops::Range;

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
        [(Kind::Number, factor), (Kind::Times, _)] if factor.text.contains('e') => {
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
    /// The latest `Columns` line, and how many rows have followed it.
    columns: Option<(usize, usize)>,
    height: usize,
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
        };
        let (mut row, mut outcome) = (first, Ok(()));
        loop {
            let kind = marker(row.span());
            outcome = outcome.and_then(|()| display.add(&row, kind.as_ref()));
            let is_empty = display.pieces.is_empty() && outcome.is_ok();
            let continues = |next: &Row| match marker(next.span()) {
                Some(Marker::Name) => false,
                Some(Marker::Size | Marker::Scale(_)) => is_empty,
                Some(Marker::Columns(from, _)) => is_empty || from != 1,
                None => is_numbers(next) && (kind.is_some() || next.line == row.line + 1),
            };
            match rows.next_if(continues) {
                Some(next) => row = next,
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
            Some(Marker::Name | Marker::Size) => {}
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
                Reading::from_list(list, options.descending)
            });
            Ok((first_line + index, coefficients?))
        })
    }
}
