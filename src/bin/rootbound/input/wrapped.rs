//! What NumPy and others print over several lines.

use super::decode::MAX_INPUT_BYTES;
use super::rows::{Row, Rows};
use super::span::{InputError, depth_change};
use rootbound::Limit;
use std::io::Read;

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
        if depth > DEEPEST || bytes > MAX_INPUT_BYTES || count as u64 > Limit::Degree.value() + 2 {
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
