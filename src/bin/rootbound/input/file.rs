//! The polynomials of a file, one at a time.

use super::display::{Display, starts_display};
use super::doubts::Doubts;
use super::heading::{Header, is_heading, names_columns, setting};
use super::layout::{self, RowKind};
use super::polynomial::{self, Reading};
use super::rows::{Row, Rows};
use super::span::InputError;
use super::token::tokens;
use super::wrapped::join_wrapped;
use super::{Entry, Options};
use std::collections::VecDeque;
use std::io::Read;

/// Text after this many title rows is taken to be faulty data.
const MAX_HEADINGS: usize = 32;

type Polynomials = Box<dyn Iterator<Item = Result<(usize, Reading), InputError>>>;

enum State {
    Start,
    Lines,
    Finished,
}

/// Reads polynomials as they are needed, so that memory does not grow with their number.
pub(crate) struct PolynomialFile<R> {
    rows: Rows<R>,
    options: Options,
    state: State,
    header: Option<Header>,
    ready: VecDeque<Entry>,
    matrix: Option<Polynomials>,
    doubts: Doubts,
    /// The variable of the last row of data, empty if it had none. `None` before the first.
    last_variable: Option<String>,
}

impl<R: Read> PolynomialFile<R> {
    pub(crate) fn new(source: R, options: Options) -> Self {
        Self {
            rows: Rows::new(source),
            options,
            state: State::Start,
            header: None,
            ready: VecDeque::new(),
            matrix: None,
            doubts: Doubts::new(options),
            last_variable: None,
        }
    }

    fn note(&mut self, line: usize, message: impl Into<String>) {
        let message = message.into();
        self.ready.push_back(Entry::Note { line, message });
    }

    /// Takes and refuses the next row if it is like `n = 3`, unless it is the only one or the row
    /// before or after it has that variable.
    fn refuse_setting(&mut self) -> Option<InputError> {
        let name = setting(self.rows.peek(0)?.span())?;
        let error = name.fault(format!(
            "this could be a setting or an equation in {name}; \
             start a setting with #, or move the equation's number to the left side"
        ));
        let name = name.text.to_owned();
        let is_equation = self.last_variable.as_ref() == Some(&name)
            || self
                .rows
                .peek(1)
                .map_or(self.last_variable.is_none(), |next| {
                    setting(next.span()).is_none()
                        && !names_columns(next.span())
                        && tokens(next.span()).any(|token| token.span.text == name)
                });
        let row = self.rows.next_if(|_| !is_equation)?;
        self.last_variable = Some(String::new());
        Some(error.locate(&row.text, row.line))
    }

    fn skip_headings(&mut self) -> Vec<Row> {
        let mut headings: Vec<Row> = Vec::new();
        for _ in 0..MAX_HEADINGS {
            if let Some(error) = self.refuse_setting() {
                self.ready.push_back(Entry::Refused(error));
                continue;
            }
            let Some(row) = self.rows.peek(0).filter(|row| !starts_display(row)) else {
                break;
            };
            // A lone `x` is a polynomial, unless it heads a column of numbers.
            let is_name = row.text.chars().count() <= 3
                && row.text.starts_with(char::is_alphabetic)
                && layout::row_kind(row.span()) == RowKind::Term;
            if headings
                .last()
                .is_some_and(|above| is_data_under(above, row))
            {
                break;
            }
            let verdict = row.parse(is_heading);
            let mut is_number = |index| {
                (self.rows.peek(index))
                    .is_some_and(|row| layout::row_kind(row.span()) == RowKind::Number)
            };
            match verdict {
                Ok(false) if !(is_name && is_number(1) && is_number(2)) => break,
                Ok(_) => headings.extend(self.rows.next_if(|_| true)),
                Err(error) => {
                    self.rows.next();
                    self.ready.push_back(Entry::Refused(error));
                }
            }
        }
        headings
    }

    /// Reads the headings, and the whole file if it is a column. An error here ends the file.
    fn start(&mut self) -> Result<State, InputError> {
        let headings = self.skip_headings();
        for heading in &headings {
            let header = match self.rows.peek(0) {
                Some(first) => heading.parse(|text| Header::new(text, first.span()))?,
                None => None,
            };
            let skipped = || format!("{} is skipped as a title", heading.span().trim_separators());
            self.note(
                heading.line,
                header.as_ref().map_or_else(skipped, Header::describe),
            );
            self.header = header.or(self.header.take());
        }
        let header = self.header.as_ref();
        if !layout::is_column(&mut self.rows, header)? {
            return Ok(State::Lines);
        }
        if let Some(first) = self.rows.next() {
            let first = first?;
            let line = first.line;
            if let Some(above) = headings.last().filter(|above| above.line + 1 == line) {
                check_not_a_cell(above)?;
            }
            let column = layout::read_column(first, &mut self.rows, header, self.options)?;
            self.ready.push_back(Entry::Read {
                line,
                value: column,
            });
        }
        Ok(State::Finished)
    }

    /// Reads what starts at `row` into `ready` or `matrix`.
    fn read(&mut self, mut row: Row) -> Result<(), InputError> {
        let options = self.options;
        self.last_variable = Some(String::new());
        if row.text.starts_with(">>") {
            self.note(row.line, "a command at a prompt is skipped");
        } else if starts_display(&row) {
            let line = row.line;
            let display = Display::read(row, &mut self.rows)?;
            if display.len() == 0 && (display.is_scaled() || self.rows.peek(0).is_none()) {
                return Err(InputError::at_line(line, "no numbers follow this line"));
            }
            if display.is_scaled() {
                self.note(line, "a display with a common scale factor hides digits; mat2str(p, 17) prints them all");
            }
            self.matrix = Some(Box::new(display.into_polynomials(options)));
        } else {
            let value = if let Some(header) = &self.header {
                row.parse(|text| header.read(text, options))?
            } else {
                join_wrapped(&mut row, &mut self.rows)?;
                row.parse(|text| polynomial::read(text, options))?
            };
            self.last_variable = Some(value.variable.clone().unwrap_or_default());
            let is_bare = self.header.is_none() && !row.text.contains(['[', '(']);
            if let Some(doubt) = self.doubts.after(&value, is_bare) {
                self.note(row.line, doubt);
            }
            self.ready.push_back(Entry::Read {
                line: row.line,
                value,
            });
        }
        Ok(())
    }
}

/// Whether `row`, however wordy its labels, is read well with `above` as its header.
fn is_data_under(above: &Row, row: &Row) -> bool {
    let header = Header::new(above.span(), row.span()).ok().flatten();
    !names_columns(row.span())
        && header.is_some_and(|h| h.read(row.span(), Options::default()).is_ok())
}

/// Skipping `about 5` above a column would shift every coefficient.
fn check_not_a_cell(title: &Row) -> Result<(), InputError> {
    title.parse(|text| {
        let text = text.trim_separators().unquote();
        let is_number = |word: &str| word.parse::<f64>().is_ok();
        match text.text.split_once(' ') {
            Some((first, second)) if is_number(first) || is_number(second) => text.fail(format!(
                "{text} could be a title or the first coefficient; start a title with #"
            )),
            _ => Ok(()),
        }
    })
}

impl<R: Read> Iterator for PolynomialFile<R> {
    type Item = Entry;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            if let Some(entry) = self.ready.pop_front() {
                return Some(entry);
            }
            if let Some(polynomial) = self.matrix.as_mut().and_then(Iterator::next) {
                return Some(
                    polynomial
                        .map_or_else(Entry::Refused, |(line, value)| Entry::Read { line, value }),
                );
            }
            let outcome = match std::mem::replace(&mut self.state, State::Finished) {
                State::Start => self.start().map(|state| self.state = state),
                State::Lines => {
                    let row = (self.refuse_setting().map(Err)).or_else(|| self.rows.next())?;
                    self.state = State::Lines;
                    row.and_then(|row| self.read(row))
                }
                State::Finished => return None,
            };
            self.ready.extend(outcome.err().map(Entry::Refused));
        }
    }
}
