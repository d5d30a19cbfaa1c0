//! Products that print may mean as something else.

use super::error::{Excerpt, Parsed};
use super::token::{Kind, Token};
use alloc::format;

/// Refuses to multiply across the tab between two cells, or by the `2.` of a numbered line.
pub(super) fn check_gap(formula: Excerpt<'_>, factor: Excerpt<'_>) -> Parsed<()> {
    let before = formula.take(factor.offset);
    let (operand, gap) = before.text.split_at(before.text.trim_ascii_end().len());
    if gap.contains('\t') {
        let message =
            "this may be a second cell; write one polynomial a line, or `*` for a product";
        return Err(factor.ambiguous(message));
    }
    let is_numbering = |start: &str| {
        let start = start.trim_end_matches(|c: char| c.is_ascii_digit());
        start.trim_ascii_end().is_empty()
    };
    if !gap.is_empty() && operand.strip_suffix('.').is_some_and(is_numbering) {
        let number = formula.take(operand.len()).trim_start();
        let message = format!("{number} may number the line; remove it, or write `*` after it");
        return Err(number.ambiguous(message));
    }
    Ok(())
}

/// `2·5` is 10 or, in older British print, 2.5. `2·10³` is a product.
pub(super) fn check_raised_point(formula: Excerpt<'_>, sign: Excerpt<'_>) -> Parsed<()> {
    let after = |source: Excerpt<'_>| Token::first(formula.skip(source.end()));
    if matches!(sign.text, "·" | "⋅")
        && formula.text[..sign.offset].ends_with(|c: char| c.is_ascii_digit())
        && let next = after(sign)
        && next.kind == Kind::Number
        && next.source.offset == sign.end()
        && !after(next.source).kind.starts_exponent()
    {
        return Err(sign.ambiguous("`·` between digits could be a decimal point; write `.` or `*`"));
    }
    Ok(())
}
