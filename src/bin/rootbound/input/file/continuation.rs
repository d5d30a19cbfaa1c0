//! Joining the rows of one polynomial.

use super::matlab::continues_display;
use crate::input::decode::MAX_INPUT_BYTES;
use crate::input::names::{self, names};
use crate::input::rows::{Row, Rows};
use crate::input::span::{InputError, depth_change};
use crate::input::statement::Statement;
use rootbound::{Formula, Limit};
use std::io::Read;

/// `row` with the rows that continue it: within its brackets, or across an operator.
pub(super) fn join<R: Read>(row: Row, rows: &mut Rows<R>) -> Result<Row, InputError> {
    let mut row = with_exponents(row, rows);
    let (indent, mut last_start) = (indent(&row), 0);
    let mut is_formula = false;
    loop {
        let last = row.span().skip(last_start);
        is_formula = is_formula || names(last).next().is_some();
        let mut count = rows_to_close(last.text, rows);
        let ends_in_operator = last
            .text
            .trim_ascii_end()
            .ends_with(['+', '-', '*', '/', '^', '=']);
        if count == 0
            && is_formula
            && (ends_in_operator && rows.peek(0).is_some() || starts_with_operator(rows, indent))
        {
            count = 1;
        }
        if count == 0 {
            return Ok(row);
        }
        let start = row.text.len();
        for _ in 0..count {
            if let Some(next) = rows.next() {
                let next = if count == 1 {
                    with_exponents(next?, rows)
                } else {
                    next?
                };
                row.append(&next)?;
            }
        }
        last_start = start;
    }
}

/// Whether `row` is like `p =`, and what follows is its value and not a display of numbers.
pub(super) fn awaits_value<R: Read>(row: &Row, rows: &mut Rows<R>) -> bool {
    row.text.trim_ascii_end().ends_with('=')
        && rows.peek(0).is_some_and(|next| !continues_display(next))
}

fn indent(row: &Row) -> usize {
    row.text.len() - row.text.trim_ascii_start().len()
}

/// Whether the next row cannot stand alone. `- x + 1` can, unless it is indented further.
fn starts_with_operator<R: Read>(rows: &mut Rows<R>, first_indent: usize) -> bool {
    let index = usize::from(rows.peek_ready(0).is_some_and(is_exponent_row));
    rows.peek_ready(index).is_some_and(|next| {
        let text = next.text.trim_ascii_start();
        text.starts_with("+ ")
            || text.starts_with("* ")
            || text.starts_with("= ")
            || (text.starts_with("- ") && indent(next) > first_indent)
    })
}

/// How many more rows it takes to close the brackets that `text` opens: none if they are never
/// closed, so that one lost bracket does not swallow the file.
fn rows_to_close<R: Read>(text: &str, rows: &mut Rows<R>) -> usize {
    const DEEPEST: isize = 8;
    let change = |text: &str| text.bytes().map(depth_change).sum::<isize>();
    let (mut depth, mut bytes, mut count) = (change(text), 0, 0);
    // A formula that merely lacks a bracket must not wait for more input.
    if depth <= 0 || !(text.contains(['[', '{']) || text.trim_ascii_end().ends_with([',', '('])) {
        return 0;
    }
    while depth > 0 {
        let Some(next) = rows.peek(count) else {
            return 0;
        };
        depth += change(&next.text);
        bytes += next.text.len();
        count += 1;
        if depth > DEEPEST || bytes > MAX_INPUT_BYTES || count as u64 > Limit::Degree.value() + 2 {
            return 0;
        }
    }
    count
}

pub(super) fn is_exponent_row(row: &Row) -> bool {
    row.text.starts_with(' ') && row.text.bytes().all(|b| b == b' ' || b.is_ascii_digit())
}

/// `row`, or if it holds the exponents of the row below, as NumPy, SymPy and Maple print them, the
/// two as one.
fn with_exponents<R: Read>(row: Row, rows: &mut Rows<R>) -> Row {
    let terms = is_exponent_row(&row).then(|| rows.peek_ready(0)).flatten();
    match terms.and_then(|terms| lower_exponents(&row, terms)) {
        Some(lowered) => {
            rows.next();
            lowered
        }
        None => row,
    }
}

pub(super) fn lower_exponents(exponents: &Row, terms: &Row) -> Option<Row> {
    let below: Vec<char> = terms.text.chars().collect();
    let (mut text, mut copied) = (String::new(), 0);
    for exponent in exponents.span().split(b' ') {
        let before = below.get(copied..exponent.offset)?;
        let mut gap = below[exponent.offset..].iter().take(exponent.text.len());
        if !before
            .last()
            .is_some_and(|&c| c.is_alphabetic() || c == ')')
            || gap.any(|&c| c != ' ')
        {
            return None;
        }
        text.extend(before);
        text.extend(["^", exponent.text]);
        copied = exponent.offset;
    }
    text.extend(&below[copied..]);
    Some(Row { text, ..*terms })
}

/// A definition that the next row passes to a call, as in `p = [1 -3 2]` and `roots(p)`, is not a
/// question itself. This gives that row with the value in place of the name.
pub(super) fn with_uses<R: Read>(mut row: Row, rows: &mut Rows<R>) -> Result<Row, InputError> {
    const LONGEST_CHAIN: usize = 8;
    for _ in 0..LONGEST_CHAIN {
        let statement = row
            .text
            .contains(['=', '<'])
            .then(|| Statement::new(row.span()));
        let Some((name, value)) =
            statement.and_then(|s| Some((s.name?.text, s.body.trim_separators())))
        else {
            break;
        };
        let Some(next) = rows.peek_ready(0) else {
            break;
        };
        let other = Statement::new(next.span());
        if name == "x"
            && other.name.is_some_and(|name| name.text == "y")
            && value.text.ends_with([']', ')'])
        {
            rows.next();
            return Err(InputError::at_line(row.line, super::header::POINTS));
        }
        let is_passed = |found: &crate::input::span::Span<'_>| {
            let (before, after) = (&next.text[..found.offset], &next.text[found.range().end..]);
            let callee = before.strip_suffix(['(', '[']).and_then(|callee| {
                callee
                    .rsplit(|c: char| !c.is_alphanumeric() && c != '_')
                    .next()
            });
            let is_argument = callee
                .is_some_and(|callee| names::is_word(callee) && !Formula::is_function(callee));
            found.text == name && (is_argument || after.starts_with(".r"))
        };
        let Some(found) = names(other.body).find(is_passed) else {
            break;
        };
        // `Solve[f[x] == 0, x]` passes the value at its own variable.
        let parameter = Statement::new(row.span())
            .parameter
            .map(|parameter| parameter.text)
            .unwrap_or_default();
        let after = &next.text[found.range().end..];
        let applied = after
            .strip_prefix(['(', '['])
            .and_then(|rest| rest.strip_prefix(parameter)?.strip_prefix([')', ']']));
        let after = applied.unwrap_or(after);
        let is_alone = after.starts_with([',', ')', ']', '.']);
        let (open, close) = if is_alone { ("", "") } else { ("(", ")") };
        let text = [&next.text[..found.offset], open, value.text, close, after].concat();
        row = Row {
            text,
            line: row.line,
            last_line: next.last_line,
        };
        rows.next();
    }
    Ok(row)
}
