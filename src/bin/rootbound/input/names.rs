//! What a name is likely to mean: a variable, a word, a function or a missing value.

use super::span::Span;

pub(super) fn is_among(name: &str, names: &str) -> bool {
    names
        .split_ascii_whitespace()
        .any(|known| known.eq_ignore_ascii_case(name))
}

/// Whether programs print this in place of a finite number.
pub(super) fn is_missing_value(name: &str) -> bool {
    is_among(name, "nan inf infinity na null none")
}

pub(super) fn is_irrational_constant(name: &str) -> bool {
    matches!(name, "pi" | "Pi" | "PI" | "π" | "e")
}

/// Whether this reads as language, unlike `x`, `c0`, `x_max` or `theta`.
pub(super) fn is_word(name: &str) -> bool {
    // The grammar takes no word for a formula.
    name.chars().take_while(|c| c.is_alphabetic()).count() >= 2
        && rootbound::Formula::parse(name).is_err()
}

/// Whether a column with this heading holds labels, not coefficients.
pub(super) fn is_label_heading(name: &str) -> bool {
    let labels = "id index idx row no no. nr nr. name label case title note notes comment comments remark remarks description";
    name.is_empty() || name.starts_with("Unnamed:") || is_among(name, labels)
}

/// Whether a column with this heading holds all of a row's data.
pub(super) fn is_data_heading(name: &str) -> bool {
    is_among(
        name,
        "coefficient coefficients coeff coeffs coef polynomial poly expression equation",
    )
}

pub(super) fn is_power_heading(name: &str) -> bool {
    is_among(name, "power degree deg exponent order term")
}

/// The power of the variable that a column with this heading multiplies.
pub(super) fn power_in_words(name: &str) -> Option<usize> {
    let powers = [
        "1 const constant intercept",
        "linear",
        "quadratic",
        "cubic",
        "quartic",
    ];
    powers.iter().position(|names| is_among(name, names))
}

/// Whether `name(x) =` can only start a definition. `erf(x) =` and `J0(x) =` start equations.
pub(super) fn is_plain_function_name(name: &str) -> bool {
    let stem = name
        .split(|c: char| !c.is_alphabetic())
        .next()
        .unwrap_or_default();
    let is_letter = stem.len() == 1 && (stem == name || !matches!(stem, "J" | "Y" | "I" | "K"));
    is_identifier(name) && (is_letter || is_among(stem, "poly polynomial fun func fn phi chi"))
}

/// A column's name without its quotes and its unit: `x` for `"x (mm)"`.
pub(super) fn column_name(cell: Span<'_>) -> Span<'_> {
    let cell = cell.unquote();
    cell.take(cell.text.find(['(', '[']).unwrap_or(cell.text.len()))
        .trim()
}

fn continues_name(c: char) -> bool {
    c.is_alphabetic() || matches!(c, '0'..='9' | '_' | '₀'..='₉')
}

pub(super) fn is_identifier(text: &str) -> bool {
    text.starts_with(char::is_alphabetic) && text.chars().all(continues_name)
}

/// The names in a text. The letters within a number are none.
pub(super) fn names(text: Span<'_>) -> impl Iterator<Item = Span<'_>> {
    let mut rest = text;
    std::iter::from_fn(move || {
        loop {
            rest = rest.skip(
                rest.text
                    .find(|c: char| c.is_alphabetic() || c.is_ascii_digit())?,
            );
            let number = number_length(rest.text.as_bytes());
            if number == 0 {
                let name = rest.take(
                    rest.text
                        .find(|c| !continues_name(c))
                        .unwrap_or(rest.text.len()),
                );
                rest = rest.skip(name.text.len());
                return Some(name);
            }
            rest = rest.skip(number);
        }
    })
}

/// How far the number at the start reaches, roughly: to its last letter, if it has any.
fn number_length(bytes: &[u8]) -> usize {
    let run = |from: usize, is_digit: fn(&u8) -> bool| {
        from + bytes[from..]
            .iter()
            .take_while(|b| is_digit(b) || **b == b'.')
            .count()
    };
    let (end, markers): (_, &[u8]) = match bytes {
        [b'0', b'x' | b'X', digit, ..] if digit.is_ascii_hexdigit() => {
            (run(2, u8::is_ascii_hexdigit), b"pP")
        }
        _ => (run(0, u8::is_ascii_digit), b"eE"),
    };
    match bytes[end..] {
        [marker, b'0'..=b'9', ..] | [marker, b'+' | b'-', b'0'..=b'9', ..]
            if end > 0 && markers.contains(&marker) =>
        {
            end + 1
        }
        [b'D', b'+' | b'-', b'0'..=b'9', b'0'..=b'9', ..] if bytes[..end].contains(&b'.') => {
            end + 1
        }
        _ => end,
    }
}
