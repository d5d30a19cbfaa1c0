//! The polynomials of a file, one at a time.

mod continuation;
mod doubts;
mod formats;
mod header;
mod layout;
mod matlab;
mod mpsolve;
mod title;

use super::names::{is_identifier, is_missing_value, names};
use super::polynomial::{self, Reading};
use super::rows::{Row, Rows};
use super::span::InputError;
use super::{Options, cells, literal};
use doubts::Doubts;
pub(crate) use formats::formula_lines;
use header::{Header, names_columns};
use layout::RowKind;
use matlab::{Display, starts_display};
use std::collections::VecDeque;
use std::io::Read;
use title::{is_heading, setting};

/// Text after this many title rows is taken to be faulty data.
const MAX_HEADINGS: usize = 32;

/// What a file yields.
#[derive(Debug)]
pub(crate) enum Entry {
    Read {
        line: usize,
        reading: Reading,
    },
    Refused(InputError),
    /// Something was skipped or interpreted, and the user should know.
    Note {
        line: usize,
        message: String,
    },
}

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
    /// A line that was not understood, and that may say what bare numbers below it are.
    unknown_heading: Option<usize>,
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
            unknown_heading: None,
        }
    }

    fn note(&mut self, line: usize, message: impl Into<String>) {
        let message = message.into();
        self.ready.push_back(Entry::Note { line, message });
    }

    fn refuse_heading(&mut self, error: InputError) {
        self.unknown_heading.get_or_insert(error.line);
        self.ready.push_back(Entry::Refused(error));
    }

    /// Takes and refuses the next row if it is like `n = 3`, unless it is the only one or the row
    /// before or after it is in that variable.
    fn refuse_setting(&mut self) -> Option<InputError> {
        let row = self.rows.peek(0).filter(|row| row.text.contains('='))?;
        let name = setting(row.span())?;
        let error = name.fault(format!(
            "this could be a setting or an equation in {name}; \
             start a setting with #, or move the equation's number to the left side"
        ));
        let name = name.text.to_owned();
        let is_in_variable = |next: &Row| {
            let mut names = names(next.span()).peekable();
            setting(next.span()).is_none()
                && names.peek().is_some()
                && names.all(|other| other.text == name)
        };
        let is_equation = self.last_variable.as_ref() == Some(&name)
            || self
                .rows
                .peek(1)
                .map_or(self.last_variable.is_none(), is_in_variable);
        let row = self.rows.next_if(|_| !is_equation)?;
        self.last_variable = Some(String::new());
        Some(error.locate(&row.text, row.line))
    }

    fn skip_headings(&mut self) -> Vec<Row> {
        let mut headings: Vec<Row> = Vec::new();
        for _ in 0..MAX_HEADINGS {
            if let Some(error) = self.refuse_setting() {
                self.refuse_heading(error);
                continue;
            }
            let Some(row) = self
                .rows
                .peek(0)
                .filter(|row| !starts_display(row) && !is_prompt(row))
            else {
                break;
            };
            if headings
                .last()
                .is_some_and(|above| is_data_under(above, row))
            {
                break;
            }
            // A lone `x` is a polynomial, unless it heads a column of numbers.
            let text = row.span().trim().text;
            let is_name = is_identifier(text) && !is_missing_value(text);
            let verdict = row.parse(is_heading);
            let mut is_number = |index| {
                self.rows
                    .peek(index)
                    .is_some_and(|row| layout::row_kind(row.span()) == RowKind::Number)
            };
            match verdict {
                Ok(false) if !(is_name && is_number(1) && is_number(2)) => break,
                Ok(_) => headings.extend(self.rows.next_if(|_| true)),
                Err(error) => {
                    self.rows.next();
                    self.refuse_heading(error);
                }
            }
        }
        headings
    }

    /// Reads the headings, and the whole file if it is one polynomial. An error here ends the file.
    fn start(&mut self) -> Result<State, InputError> {
        if let Some((line, reading)) = formats::read(&mut self.rows, self.options.round)? {
            self.ready.push_back(Entry::Read { line, reading });
            return Ok(State::Finished);
        }
        let headings = self.skip_headings();
        for heading in &headings {
            // A row of units does not undo the order that the row above it gave.
            let is_settled = self.header.as_ref().is_some_and(Header::fixes_order);
            let header = match self.rows.peek(0).filter(|_| !is_settled) {
                Some(first) => heading.parse(|text| Header::new(text, first.span()))?,
                None => None,
            };
            let skipped = || header::skipped(heading.span(), self.options.descending);
            self.note(
                heading.line,
                header.as_ref().map_or_else(skipped, Header::describe),
            );
            self.header = header.or(self.header.take());
        }
        if !layout::is_column(&mut self.rows, self.header.as_ref())? {
            return Ok(State::Lines);
        }
        if let Some(first) = self.rows.next() {
            let first = first?;
            let line = first.line;
            self.check_heading_is_known(line)?;
            if let Some(above) = headings.last().filter(|above| above.line + 1 == line) {
                check_not_a_cell(above)?;
            }
            let reading =
                layout::read_column(first, &mut self.rows, self.header.as_ref(), self.options)?;
            self.ready.push_back(Entry::Read { line, reading });
        }
        Ok(State::Finished)
    }

    fn check_heading_is_known(&self, line: usize) -> Result<(), InputError> {
        self.unknown_heading.map_or(Ok(()), |heading| {
            let why = format!("the rest of the file is not read, since line {heading} may say what its numbers are");
            Err(InputError::at_line(line, why))
        })
    }

    /// Reads what starts at the next row into `ready` or `matrix`. An error here ends the file.
    fn advance(&mut self) -> Result<State, InputError> {
        if let Some(error) = self.refuse_setting() {
            self.ready.push_back(Entry::Refused(error));
            return Ok(State::Lines);
        }
        let row = match self.rows.next() {
            None => return Ok(State::Finished),
            Some(Err(error)) => {
                self.ready.push_back(Entry::Refused(error));
                return Ok(State::Lines);
            }
            Some(Ok(row)) => row,
        };
        if self.unknown_heading.is_some() && starts_with_number(&row) && !row.text.contains('[') {
            self.check_heading_is_known(row.line)?;
        }
        if is_prompt(&row) {
            if row.text.contains("root") || row.text.contains("solve") {
                let why = "what follows this command is roots, not coefficients; give the command alone, without the prompt";
                return Err(InputError::at_line(row.line, why));
            }
            self.note(row.line, "a command at a prompt is skipped");
        } else if starts_display(&row) && !continuation::awaits_value(&row, &mut self.rows) {
            if let Err(error) = self.read_display(row) {
                self.refuse_heading(error);
            }
        } else if let Err(error) = self.read_row(row) {
            self.ready.push_back(Entry::Refused(error));
        }
        self.last_variable.get_or_insert_default();
        Ok(State::Lines)
    }

    fn read_display(&mut self, row: Row) -> Result<(), InputError> {
        let line = row.line;
        let display = Display::read(row, &mut self.rows)?;
        if display.len() == 0 {
            return Err(InputError::at_line(line, "no numbers follow this line"));
        }
        if display.is_scaled() {
            self.note(
                line,
                "a display with a common scale factor hides digits; mat2str(p, 17) prints them all",
            );
        }
        self.matrix = Some(Box::new(display.into_polynomials(self.options)));
        Ok(())
    }

    fn read_row(&mut self, mut row: Row) -> Result<(), InputError> {
        let options = self.options;
        let reading = if let Some(header) = &self.header {
            row.parse(|text| header.read(text, options))
        } else if let Some(values) = cells::plain_numbers(&row.text, options.round)
            .filter(|_| !continuation::is_exponent_row(&row))
        {
            Ok(Reading::from_list(values, options.descending))
        } else {
            row = continuation::join(row, &mut self.rows)?;
            row = continuation::with_uses(row, &mut self.rows)?;
            row.parse(|text| polynomial::read(text, options))
        };
        let variable = reading
            .as_ref()
            .ok()
            .and_then(|reading| reading.variable.clone());
        let is_first = self
            .last_variable
            .replace(variable.unwrap_or_default())
            .is_none();
        let reading = reading.inspect_err(|_| {
            // The rows below may be the rest of a list, or a table that this row describes.
            let is_open_list =
                row.text.contains(['[', '{']) && row.span().check_brackets().is_err();
            let is_foreign =
                || !starts_with_number(&row) && polynomial::compile(row.span(), options).is_err();
            if is_open_list || (is_first && self.header.is_none() && is_foreign()) {
                self.unknown_heading.get_or_insert(row.line);
            }
        })?;
        self.unknown_heading = None;
        if self.header.is_none()
            && let Some(doubt) = self.doubts.after(&row, &reading)
        {
            self.note(row.line, doubt);
        }
        self.ready.push_back(Entry::Read {
            line: row.line,
            reading,
        });
        Ok(())
    }
}

fn is_prompt(row: &Row) -> bool {
    [">>", "julia>", "sage:", "In ["]
        .iter()
        .any(|prompt| row.text.starts_with(prompt))
}

/// Whether this is a row of cells, the first of which is a number or marks a missing one.
fn starts_with_number(row: &Row) -> bool {
    let text = row.span().trim_separators();
    let mut cells = text.split(cells::separator(text, false));
    let is_number = |cell: super::span::Span<'_>| {
        literal::plain_spelling(cell.unquote().text).is_some()
            || is_missing_value(cell.text)
            || cells::is_comma_decimal(cell.text)
    };
    cells.next().is_some_and(is_number)
        && !matches!(
            polynomial::compile(text, Options::default()),
            Ok(polynomial::Compiled::Formula(..))
        )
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
                return Some(polynomial.map_or_else(Entry::Refused, |(line, reading)| {
                    Entry::Read { line, reading }
                }));
            }
            let outcome = match self.state {
                State::Start => self.start(),
                State::Lines => self.advance(),
                State::Finished => return None,
            };
            self.state = outcome.unwrap_or_else(|error| {
                self.ready.push_back(Entry::Refused(error));
                State::Finished
            });
        }
    }
}
