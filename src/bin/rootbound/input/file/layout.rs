//! Deciding from its first rows whether a file is one polynomial a line or one coefficient a line.

use super::continuation::{is_exponent_row, lower_exponents};
use super::header::Header;
use super::matlab::starts_display;
use crate::input::list::List;
use crate::input::polynomial::{Compiled, Reading, compile};
use crate::input::rows::{Row, Rows};
use crate::input::span::{InputError, Parsed, Span};
use crate::input::{Options, cells, names};
use rootbound::{Constant, Rational};
use std::io::Read;

/// The most rows that are looked at.
const SAMPLE_ROWS: usize = 64;

/// Room for a fraction of two numbers with the most digits allowed.
const LONGEST_CELL: usize = 2 * rootbound::Limit::Digits.value() as usize + 100;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum RowKind {
    Number,
    /// `1,5`: a number or a list.
    CommaNumber,
    /// `[1, 4]`: an interval or a list.
    Pair,
    List,
    /// `x`, `3 m` or `about -3`: an expression, or a cell with a word in it.
    Term,
    Expression,
    Faulty,
}

/// The part of a row that holds its data.
fn data<'a>(row: Span<'a>, header: Option<&Header>) -> Parsed<Span<'a>> {
    header
        .and_then(|header| header.only_cell(row))
        .unwrap_or(Ok(row))
}

pub(super) fn row_kind(row: Span<'_>) -> RowKind {
    // The rest of a row that starts so need not be read twice.
    if cells::plain_cells(row.text).is_some_and(|cells| cells.take(4).flatten().count() == 4) {
        return RowKind::List;
    }
    let text = row.trim_separators();
    let cell = text.unquote().text;
    if cells::is_comma_decimal(cell) || cells::groups_thousands(cell) {
        let is_one_cell = text.quoted().is_some() || cells::separator(row, false) == b';';
        return if is_one_cell {
            RowKind::Number
        } else {
            RowKind::CommaNumber
        };
    }
    let in_brackets = cell.starts_with('[');
    match compile(row, Options::default()) {
        Ok(Compiled::List(list, _)) => match list.len() {
            1 if !cell.contains(['[', '{', '=']) => RowKind::Number,
            2 if in_brackets && text.unquote().bracketed().is_some() && cell.contains(',') => {
                RowKind::Pair
            }
            _ => RowKind::List,
        },
        Ok(Compiled::Formula(formula, _))
            if formula
                .names()
                .zip(formula.names().skip(1))
                .any(|(a, b)| a != b) =>
        {
            RowKind::Faulty
        }
        Ok(Compiled::Formula(formula, _))
            if formula.names().any(names::is_word) && !cell.contains(['^', '*', '=']) =>
        {
            RowKind::Term
        }
        Ok(_)
            if cell
                .chars()
                .skip(1)
                .any(|c| "+-*/^=(".contains(c) || !c.is_ascii()) =>
        {
            RowKind::Expression
        }
        Ok(_) => RowKind::Term,
        Err(_) => RowKind::Faulty,
    }
}

/// Whether the rows ahead are one coefficient each. An error means that it cannot be told.
pub(super) fn is_column<R: Read>(
    rows: &mut Rows<R>,
    header: Option<&Header>,
) -> Result<bool, InputError> {
    let (mut numbers, mut comma_numbers) = (0, 0);
    let (mut comma, mut pair, mut faulty) = (None, None, None);
    if let Some(first) = rows.peek(0).filter(|row| is_exponent_row(row)).cloned()
        && rows
            .peek_ready(1)
            .is_some_and(|terms| lower_exponents(&first, terms).is_some())
    {
        return Ok(false);
    }
    for index in 0..SAMPLE_ROWS {
        let Some(row) = rows
            .peek(index)
            .filter(|row| row.text.len() <= LONGEST_CELL)
        else {
            break;
        };
        let doubt = |meaning: &str| {
            let text = row.span().trim();
            Some(
                text.fault(format!("{text} {meaning}"))
                    .locate(&row.text, row.line),
            )
        };
        match data(row.span(), header).map_or(RowKind::Faulty, row_kind) {
            RowKind::Number => numbers += 1,
            RowKind::CommaNumber => {
                comma_numbers += 1;
                comma = comma.or_else(|| {
                    doubt(
                        "may be one coefficient with a decimal comma or thousands, or a list; \
                     write numbers with a point only, or put a space after a list's commas",
                    )
                });
            }
            RowKind::Pair => {
                pair = pair.or_else(|| {
                    doubt(
                        "among single numbers may be an interval or a list; \
                     write each polynomial on one line",
                    )
                });
            }
            RowKind::Expression => return faulty.map_or(Ok(false), Err),
            RowKind::List if numbers == 1 && index == 1 && header.is_none() => {
                return Err(InputError::at_line(
                    rows.peek(0).map_or(1, |row| row.line),
                    "a single number above longer rows may be a degree or a count; \
                     remove it, or write a constant polynomial in brackets, as [5]",
                ));
            }
            RowKind::List if numbers < 2 => {
                return check_index_column(rows, header).map(|()| false);
            }
            RowKind::Faulty
                if numbers < 2 && (starts_display(row) || row.text.contains(['[', '{', '('])) =>
            {
                return Ok(false);
            }
            RowKind::Faulty if numbers > 0 => {
                faulty = faulty.or_else(|| {
                    doubt("is not understood, so neither are the single numbers above it")
                });
            }
            RowKind::List | RowKind::Term | RowKind::Faulty => {}
        }
    }
    match (comma, pair) {
        (Some(error), _) if numbers + comma_numbers >= 2 => Err(error),
        (_, Some(error)) if numbers >= 1 => Err(error),
        _ => faulty.filter(|_| numbers < 2).map_or(Ok(numbers >= 2), Err),
    }
}

/// Refuses a table of two columns whose first counts 0, 1, 2, …: a column printed with its index.
fn check_index_column<R: Read>(
    rows: &mut Rows<R>,
    header: Option<&Header>,
) -> Result<(), InputError> {
    let is_indexed = |index: &usize| {
        rows.peek(*index).is_some_and(|row| {
            let text = row.span().trim_separators();
            let mut cells = text.split(cells::separator(text, false));
            cells
                .next()
                .is_some_and(|cell| cell.text == index.to_string())
                && cells.count() == 1
        })
    };
    if header.is_some() || (0..3).take_while(is_indexed).count() < 3 {
        return Ok(());
    }
    Err(InputError::at_line(
        rows.peek(0).map_or(1, |row| row.line),
        "the first of these two columns counts 0, 1, 2 and may be an index; \
         remove it, or put brackets around each row if the rows are polynomials",
    ))
}

/// Reads `first` and all the rows after it as the coefficients of one polynomial.
pub(super) fn read_column<R: Read>(
    first: Row,
    rows: &mut Rows<R>,
    header: Option<&Header>,
    options: Options,
) -> Result<Reading, InputError> {
    let mut places = vec![first.span().range()];
    let mut column = first;
    // One row past the limit is enough for the list to refuse.
    for row in rows.take(rootbound::Limit::Degree.value() as usize + 1) {
        places.push(column.append(&row?)?);
    }
    let gaps = places
        .windows(2)
        .filter(|pair| pair[1].start > pair[0].end + 1)
        .count();
    let has_blocks = (1..places.len() - 1).contains(&gaps);
    column.parse(|text| {
let mut list = List::new(options.round);
        for place in places {
            let row = data(text.slice(place), header)?;
            let (cell, separator) = (row.trim_separators(), cells::separator(row, false));
            if cell.split(separator).count() > 1 || cell.text.starts_with('[') {
                return cell.fail(format!(
                    "the lines above hold one coefficient each, but {cell} is not one number; \
                     write a constant polynomial in brackets, as [5]"
                ));
            }
            list.push(cell, separator)?;
        }
        let values = list.evaluate()?;
        let counts = |rest: usize| rest > 1 && values[0] == Constant::Exact(Rational::from(rest));
        let is_count = counts(values.len() - 1) || counts(values.len().saturating_sub(2));
        Ok(Reading {
            note: is_count.then_some("the first number is read as a coefficient; if it is the degree or a count, remove it").or(has_blocks.then_some("the whole column is read as one polynomial, across its empty lines")),
            ..Reading::from_list(values, options.descending)
        })
    })
}
