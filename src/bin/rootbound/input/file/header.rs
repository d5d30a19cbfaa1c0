//! Column headers.

use crate::input::list::List;
use crate::input::names::{self, column_name, names};
use crate::input::polynomial::{self, Reading};
use crate::input::span::{Parsed, Span};
use crate::input::{Options, literal};

pub(super) const POINTS: &str = "this is a table of points, not of coefficients; \
    add --spline to solve the cubic spline through them";

/// The note for a heading that changes nothing.
pub(super) fn skipped(heading: Span<'_>, descending: bool) -> String {
    let order = match cells(heading) {
        (b',' | b';' | b'\t', _) if !descending => {
            "; the constant term is read first, unless --descending is given"
        }
        _ => "",
    };
    format!("{} is skipped as a title{order}", heading.trim_separators())
}

/// Whether the row is a header such as `a,b,c`, `x^2 x 1`, `m,m/s` or a data frame's `,0,1,2`.
pub(super) fn names_columns(row: Span<'_>) -> bool {
    let (separator, cells) = cells(row);
    let is_frame = cells.first().is_some_and(|first| first.text.is_empty())
        && (cells.iter().skip(1).enumerate()).all(|(i, cell)| cell.text == i.to_string());
    let powers = powers(&cells);
    let is_title = |(index, cell): (usize, &Span<'_>)| {
        // Between spaces anything but a bare name could be a factor of a product.
        let is_allowed = |cell: Span<'_>| {
            let has_signs = if separator == b' ' {
                !names::is_identifier(cell.text)
            } else {
                cell.text.contains(['+', '-', '='])
            };
            !has_signs
                && !names(cell).any(|name| names::is_missing_value(name.text))
                && literal::without_constructor(cell).offset == cell.offset
                && !cell.text.starts_with("Fraction(")
        };
        let starts_with_letter = cell.text.starts_with(char::is_alphabetic);
        cell.text.is_empty()
            || (cell.text == "-" && separator != b' ')
            || powers
                .as_ref()
                .is_some_and(|powers| powers[index].is_some())
            || (starts_with_letter && is_allowed(*cell))
    };
    let repeats_a_factor =
        separator == b' ' && cells.windows(2).any(|pair| pair[0].text == pair[1].text);
    let is_one_product =
        powers.is_some() && separator == b' ' && cells.len() == 2 && cells[0].text == "1";
    cells.len() >= 2
        && !repeats_a_factor
        && !is_one_product
        && (is_frame || cells.iter().enumerate().all(is_title))
}

/// The separator of a header and its cells, without empty ones at the end.
fn cells(row: Span<'_>) -> (u8, Vec<Span<'_>>) {
    let row = row.take(row.trim_separators().range().end - row.offset);
    let separator = (*b";\t,")
        .into_iter()
        .find(|&s| row.find_outer(s).is_some());
    let separator = separator.unwrap_or(b' ');
    (separator, row.split(separator).map(Span::unquote).collect())
}

/// The power that each cell names, if two or more do and one of them is 0.
fn powers(cells: &[Span<'_>]) -> Option<Vec<Option<usize>>> {
    let numbered = |cell: &Span<'_>| {
        let text = cell
            .text
            .chars()
            .map(|c| {
                "⁰¹²³⁴⁵⁶⁷⁸⁹"
                    .chars()
                    .position(|raised| raised == c)
                    .map_or(c, |digit| char::from(b'0' + digit as u8))
            })
            .collect::<String>()
            .to_lowercase()
            .replace("**", "^");
        let text = text.trim_end_matches([']', ')', '}']);
        let stem = text.trim_end_matches(|c: char| c.is_ascii_digit());
        let power: usize = text[stem.len()..].parse().ok()?;
        let stem = stem.trim_end_matches(['^', '_', ' ', '[', '(', '{']);
        let is_name = stem.starts_with(char::is_alphabetic)
            && stem.chars().all(|c| c.is_alphabetic() || "_ ".contains(c));
        is_name.then(|| (stem.to_owned(), power))
    };
    let stem = cells.iter().rev().find_map(numbered).map(|(stem, _)| stem);
    let power = |cell: &Span<'_>| match numbered(cell) {
        Some((name, power)) if Some(&name) == stem.as_ref() => Some(power),
        _ if Some(cell.text) == stem.as_deref() => Some(1),
        _ => names::power_in_words(cell.text),
    };
    let powers: Vec<_> = cells.iter().map(power).collect();
    (powers.contains(&Some(0)) && powers.iter().flatten().count() >= 2).then_some(powers)
}

/// Whether these are a key and a value, such as `Author,Jane`, and not two columns.
fn is_metadata(cells: &[Span<'_>]) -> bool {
    cells.len() == 2 && names::is_word(cells[0].text) && powers(cells).is_none()
}

/// Whether two columns are like `time,value`, and not `a,b`, `c1,c2` or a title of two words.
fn names_quantities([first, second]: [Span<'_>; 2], separator: u8) -> bool {
    let stem = |cell: Span<'_>| {
        cell.text
            .trim_end_matches(|c: char| c.is_ascii_digit())
            .to_lowercase()
    };
    let (first, second) = (stem(first), stem(second));
    let is_title = separator == b' ' && names::is_word(&first) && first != "time";
    !is_title && first != second && (first, second) != ("a".into(), "b".into())
}

/// A header that says more than "every column is a coefficient, in order".
pub(super) struct Header {
    separator: u8,
    width: usize,
    /// The columns that hold coefficients.
    columns: Vec<usize>,
    /// The header has put `columns` in order, constant term first.
    fixes_order: bool,
}

impl Header {
    /// Reads a heading that stands above `first_row`.
    pub(super) fn new(heading: Span<'_>, first_row: Span<'_>) -> Parsed<Option<Self>> {
        let (separator, mut cells) = cells(heading);
        let filled = first_row.trim_separators().split(separator).count();
        if filled == cells.len() + 1 && names_columns(heading) {
            let first = first_row.split(separator).next().unwrap_or(first_row);
            // pandas and R print row labels with no heading above them.
            if first.quoted().is_some()
                || (heading.text.starts_with(' ') && matches!(first.text, "0" | "1"))
            {
                cells.insert(0, heading.take(0));
            } else if matches!(first.text, "0" | "1") && !is_metadata(&cells) {
                return heading.fail(
                    "the next row has one cell more than this header, and may start with an index; \
                     name every column, an index as `id`",
                );
            }
        }
        let width = cells.len();
        let is_prose = separator == b' '
            && width > 2
            && cells[1..]
                .iter()
                .any(|c| names::is_word(c.text) && !c.text.ends_with(|c: char| c.is_ascii_digit()));
        let powers = powers(&cells);
        if !(2..=width).contains(&filled) || (is_prose && powers.is_none()) {
            return Ok(None);
        }
        let has_column = |axis| {
            cells
                .iter()
                .any(|&cell| column_name(cell).text.eq_ignore_ascii_case(axis))
        };
        let is_series = names::is_among(column_name(cells[0]).text, "t time")
            && cells.iter().all(|cell| !names::is_data_heading(cell.text));
        if powers.is_none() && (has_column("x") && has_column("y") || is_series && width <= 4) {
            return heading.fail(POINTS);
        }
        let data_columns: Vec<_> = (0..width)
            .filter(|&c| names::is_data_heading(cells[c].text))
            .collect();
        let is_label = |&column: &usize| match &powers {
            Some(powers) => powers[column].is_none(),
            None if data_columns.len() == 1 && separator != b' ' => column != data_columns[0],
            None => {
                names::is_label_heading(cells[column].text)
                    || names::is_power_heading(cells[column].text)
            }
        };
        let mut columns: Vec<_> = (0..width).filter(|column| !is_label(column)).collect();
        if let ([_], Some(cell)) = (
            &columns[..],
            cells.iter().find(|c| names::is_power_heading(c.text)),
        ) {
            return cell.fail(format!(
                "a column of powers ({cell}) is not read; keep only the coefficients, \
                 constant term first and zeros included"
            ));
        }
        if let ([first, second], None) = (&columns[..], &powers)
            && names_quantities([cells[*first], cells[*second]], separator)
            && first_row
                .split(separator)
                .nth(*second)
                .is_some_and(literal::is_number)
        {
            return heading.fail(POINTS);
        }
        let number = |&column: &usize| {
            cells[column]
                .text
                .trim_start_matches(|c: char| !c.is_ascii_digit())
                .parse::<usize>()
                .ok()
        };
        let numbers: Option<Vec<_>> = columns.iter().map(number).collect();
        if powers.is_none() && numbers.is_some_and(|numbers| !numbers.is_sorted()) {
            return heading
                .fail("these columns are numbered out of order, and none is for power 0");
        }
        // Books number coefficients from either end, so `a0,a1,a2` leaves the order to the flag.
        let names_powers = cells.iter().any(|cell| {
            cell.text.contains(['^', '²', '*']) || names::power_in_words(cell.text).is_some()
        });
        let fixes_order = powers
            .as_ref()
            .is_some_and(|p| names_powers || !p.iter().flatten().is_sorted());
        if let Some(powers) = powers {
            columns.sort_by_key(|&column| powers[column]);
            if let Some(power) = (0..columns.len()).find(|&i| powers[columns[i]] != Some(i)) {
                return heading.fail(format!(
                    "the header needs exactly one column for power {power}"
                ));
            }
        }
        let matters = !columns.is_empty() && (fixes_order || columns.len() < width);
        Ok(matters.then_some(Self {
            separator,
            width,
            columns,
            fixes_order,
        }))
    }

    pub(super) fn fixes_order(&self) -> bool {
        self.fixes_order
    }

    /// What the header changes, for the user.
    pub(super) fn describe(&self) -> String {
        let columns: Vec<_> = self
            .columns
            .iter()
            .take(12)
            .map(|c| (c + 1).to_string())
            .collect();
        let more = if self.columns.len() > columns.len() {
            ", …"
        } else {
            ""
        };
        format!(
            "following this header, only columns {}{more} are read, in that order",
            columns.join(", ")
        )
    }

    /// The row's coefficient cells, without empty ones at the end.
    fn select<'a>(&self, row: Span<'a>) -> Parsed<Vec<Span<'a>>> {
        let mut cells = row.split(self.separator);
        let named: Vec<_> = cells.by_ref().take(self.width).collect();
        if let Some(extra) = cells.find(|cell| !cell.unquote().text.is_empty()) {
            return extra.fail(format!("the header names only {} columns", self.width));
        }
        if let Some(label) = named
            .iter()
            .find(|cell| names::is_among(cell.unquote().text, "total sum mean average"))
        {
            return label.fail(format!(
                "a row labelled {label} sums up the others, and is no polynomial"
            ));
        }
        let absent = row.skip(row.text.len());
        let cell = |&column: &usize| named.get(column).copied().unwrap_or(absent);
        let mut selected: Vec<_> = self.columns.iter().map(cell).collect();
        while selected.len() > 1
            && selected
                .pop_if(|cell| cell.unquote().text.is_empty())
                .is_some()
        {}
        Ok(selected)
    }

    /// The cell that holds all of the row's data, if the table has one such column.
    pub(super) fn only_cell<'a>(&self, row: Span<'a>) -> Option<Parsed<Span<'a>>> {
        (self.columns.len() == 1).then(|| Ok(self.select(row)?[0]))
    }

    pub(super) fn read(&self, row: Span<'_>, options: Options) -> Parsed<Reading> {
        if let Some(cell) = self.only_cell(row) {
            return polynomial::read(cell?, options);
        }
        let mut list = List::new(options.round);
        for cell in self.select(row)? {
            list.push(cell, self.separator)?;
        }
        Ok(Reading::from_list(
            list.evaluate()?,
            options.descending && !self.fixes_order,
        ))
    }
}
