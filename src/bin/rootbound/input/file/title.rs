//! Titles and settings above the data.

use super::header::names_columns;
use crate::input::call::Call;
use crate::input::names::{self, is_identifier, names};
use crate::input::polynomial::{Compiled, compile};
use crate::input::span::{Parsed, Span, depth_change};
use crate::input::{Options, cells, literal};
use rootbound::Formula;

/// Longer lines are never titles.
const MAX_TITLE_BYTES: usize = 1 << 16;

/// Whether the text is a list, or a formula in one variable.
fn is_data(text: Span<'_>) -> bool {
    match compile(text, Options::default()) {
        Ok(Compiled::Formula(formula, _)) => {
            let mut variables = formula
                .names()
                .filter(|name| !names::is_irrational_constant(name));
            variables
                .next()
                .is_none_or(|first| variables.all(|name| name == first))
        }
        compiled => compiled.is_ok(),
    }
}

/// Whether a row above the first polynomial is a title or a header. A title is words: it starts
/// with two, or it has no sign of arithmetic. A faulty polynomial is neither, and is reported.
pub(super) fn is_heading(row: Span<'_>) -> Parsed<bool> {
    let text = row.trim_separators().unquote();
    let goes_on =
        || text.text.ends_with('=') || text.text.bytes().map(depth_change).sum::<isize>() > 0;
    let is_list = || matches!(compile(text, Options::default()), Ok(Compiled::List(..)));
    if row.text.len() > MAX_TITLE_BYTES || goes_on() || is_list() {
        return Ok(false);
    }
    if let Some(call) =
        Call::new(text).filter(|call| call.callee.range().end + 1 == call.arguments.offset)
    {
        // `p(x)` or `Speed(km)`, but not `sin(x)` or `fit(1, 2)`.
        let is_name = is_identifier(call.arguments.text) && call.arguments.text != call.name;
        return Ok(is_name && !is_data(text));
    }
    let has_arithmetic = text
        .text
        .contains(['^', '*', '+', '=', '[', '{', '²', '³', '·']);
    let has_dash = text.text.contains(['-', '/']);
    if names_columns(row) {
        return Ok(!names(text)
            .next()
            .is_some_and(|first| applies_function(text, first)));
    }
    let separator = cells::separator(text, false);
    if separator != b' '
        && text.split(separator).next().is_some_and(literal::is_number)
        && !text.text.starts_with(char::is_alphabetic)
    {
        return Ok(false);
    }
    let pieces = text.text.split([' ', '\t', ',', ';', '"']);
    let pieces: Vec<_> = pieces
        .map(|piece| piece.trim_start_matches(['(', '*', '_']))
        .filter(|piece| !piece.is_empty())
        .collect();
    let is_word = |piece: &&str| {
        let name = piece.replace(char::REPLACEMENT_CHARACTER, "a");
        let name = name
            .split(|c: char| !c.is_alphanumeric())
            .next()
            .unwrap_or_default();
        let is_call = piece.contains(['(', '[']) && Formula::is_function(name);
        names::is_word(name) && !names::is_missing_value(name) && !is_call
    };
    let words = pieces.iter().filter(|piece| is_word(piece)).count();
    let numbers = pieces
        .iter()
        .filter(|piece| piece.parse::<f64>().is_ok())
        .count();
    let is_capitalised =
        pieces.first().is_some_and(is_word) && !text.text.starts_with(char::is_lowercase);
    if (has_arithmetic || has_dash) && is_data(text) {
        if !has_arithmetic && is_capitalised {
            return text.fail(format!(
                "{text} could be a title or a polynomial; start a title with #, \
                 or write the variable in lower case"
            ));
        }
        return Ok(false);
    }
    let is_prose =
        pieces.len() >= 2 && pieces[..2].iter().all(is_word) && !text.text.contains(['[', '{']);
    let is_plain = !has_arithmetic && (!has_dash || is_capitalised || pieces[0].ends_with(':'));
    Ok(words >= numbers.max(1) && (is_prose || is_plain))
}

/// Whether the text is like `sin x`.
fn applies_function(text: Span<'_>, first: Span<'_>) -> bool {
    Formula::is_function(first.text)
        && text
            .split(b' ')
            .nth(1)
            .is_some_and(|next| !names::is_word(next.text))
}

/// The name in a row such as `n = 3`, which is more often a setting than an equation.
pub(super) fn setting(row: Span<'_>) -> Option<Span<'_>> {
    let text = row.trim_separators().unquote();
    let (name, value) = text.text.split_once('=')?;
    let name = text.take(name.len()).trim();
    let is_setting = is_identifier(name.text)
        && name.text != "x"
        && !value.starts_with('=')
        && names(text).count() == 1
        && matches!(compile(row, Options::default()), Ok(Compiled::Formula(..)));
    is_setting.then_some(name)
}
