//! Formats in which the whole file is one thing. Each is known by its own grammar.

use super::{continuation, mpsolve};
use crate::input::names::{is_identifier, names};
use crate::input::polynomial::{self, Reading};
use crate::input::rows::Rows;
use crate::input::span::{InputError, Parsed, Span};
use std::io::Read;

/// No program draws a formula wider than this.
const LONGEST_PRINTED_LINE: usize = 1000;

/// Reads or refuses the whole file, if it has such a format. Returns its first line too.
pub(super) fn read<R: Read>(
    rows: &mut Rows<R>,
    round: bool,
) -> Result<Option<(usize, Reading)>, InputError> {
    let Some(first) = rows.peek(0) else {
        return Ok(None);
    };
    let (line, text) = (first.line, first.span().trim());
    let refuse = |why: &str| Err(InputError::at_line(line, why));
    let read = if mpsolve::starts_file(text) {
        mpsolve::read
    } else if text.text.starts_with('<') {
        return refuse("this is XML, not polynomials; `rootbound curve` reads SVG");
    } else if starts_msolve(rows) {
        msolve
    } else if (0..4).any(|index| {
        rows.peek_ready(index)
            .is_some_and(|row| row.text.len() < LONGEST_PRINTED_LINE && has_fraction_bar(&row.text))
    }) {
        return refuse(
            "fractions drawn over several lines are not read; print the formula on one line",
        );
    } else if has_loose_exponents(rows) {
        return refuse(
            "these may be exponents that have lost their place above the next line; keep the spaces before them, or print the polynomial on one line",
        );
    } else {
        return Ok(None);
    };
    Ok(Some((line, rows.rest()?.parse(|file| read(file, round))?)))
}

/// Whether the first row is like `3 2` and the second like `1 x - 6 x + 11 x`, but they do not align.
fn has_loose_exponents<R: Read>(rows: &mut Rows<R>) -> bool {
    let is_exponent = |word: &str| word.parse::<u16>().is_ok_and(|power| power > 1);
    let first = rows.peek(0).filter(|row| {
        row.text.len() < LONGEST_PRINTED_LINE && row.text.split_ascii_whitespace().all(is_exponent)
    });
    let Some((exponents, terms)) = first.cloned().zip(rows.peek_ready(1)) else {
        return false;
    };
    let is_spaced = |name: &Span<'_>| terms.text[..name.offset].ends_with(' ') && name.offset > 1;
    let uses: Vec<_> = names(terms.span()).collect();
    !terms.text.contains(['^', '²', '³'])
        && !terms.text.contains("**")
        && uses.len() >= exponents.span().split(b' ').count()
        && (uses.len() > 1 || uses.iter().all(is_spaced))
        && uses.iter().all(|name| name.text == uses[0].text)
        && continuation::lower_exponents(&exponents, terms).is_none()
}

fn has_fraction_bar(text: &str) -> bool {
    let is_bar = |(at, _): (usize, &str)| {
        text[..at].trim_end().ends_with(['+', '-']) && text[..at].ends_with(' ')
    };
    text.contains('─') && text.contains(|c: char| c.is_alphanumeric())
        || text.match_indices("--").any(is_bar)
}

/// The variables, then the characteristic of the field, then polynomials in those variables.
fn starts_msolve<R: Read>(rows: &mut Rows<R>) -> bool {
    let variables = rows.peek(0).filter(|row| {
        row.text.starts_with(char::is_alphabetic)
            && row
                .span()
                .trim_separators()
                .split(b',')
                .all(|cell| is_identifier(cell.text))
    });
    let Some(variables) = variables.cloned() else {
        return false;
    };
    rows.peek(1)
        .is_some_and(|row| row.span().trim().text.parse::<u64>().is_ok())
        && rows.peek(2).is_some_and(|row| {
            names(row.span())
                .any(|name| names(variables.span()).any(|known| known.text == name.text))
        })
}

/// The variables and the polynomials of an msolve file.
fn msolve_system(file: Span<'_>) -> Parsed<(Span<'_>, Vec<Span<'_>>)> {
    let mut lines = file.split(b'\n').filter(|line| !line.text.is_empty());
    let (variables, field) = (lines.next().unwrap_or(file), lines.next().unwrap_or(file));
    if field.text != "0" {
        return field.fail("this msolve file is over a finite field, which has no real roots");
    }
    let system = file.skip(field.range().end - file.offset).trim_separators();
    Ok((variables.trim_separators(), system.split(b',').collect()))
}

fn msolve(file: Span<'_>, round: bool) -> Parsed<Reading> {
    match msolve_system(file)? {
        (variable, system) if is_identifier(variable.text) && system.len() == 1 => {
            polynomial::expand(
                polynomial::formula(system[0].text, system[0], round)?,
                system[0],
            )
        }
        _ => {
            file.fail("this msolve file is a system; `roots` takes one polynomial in one variable")
        }
    }
}

/// The formulas of a file, each with its line: one a line, or the polynomials of an msolve file.
/// A formula that goes on over several lines keeps its line ends.
pub(crate) fn formula_lines(source: impl Read) -> Result<Vec<(usize, String)>, InputError> {
    let mut rows = Rows::new(source);
    if starts_msolve(&mut rows) {
        let file = rows.rest()?;
        let (_, system) = file.parse(msolve_system)?;
        let (mut line, mut counted) = (file.line, 0);
        let numbered = system.into_iter().map(|formula| {
            line += file.text[std::mem::replace(&mut counted, formula.offset)..formula.offset]
                .matches('\n')
                .count();
            (line, formula.text.into())
        });
        return Ok(numbered.collect());
    }
    let mut formulas = Vec::new();
    while let Some(row) = rows.next() {
        let row = continuation::join(row?, &mut rows)?;
        formulas.push((
            row.line,
            row.text.trim_end_matches([',', ';', ' ', '\t']).into(),
        ));
    }
    Ok(formulas)
}
