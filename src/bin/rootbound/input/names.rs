//! What a name is likely to mean: a variable, a word, a function or a missing value.

fn is_among(name: &str, names: &str) -> bool {
    names
        .split(' ')
        .any(|known| known.eq_ignore_ascii_case(name))
}

/// Whether programs print this in place of a finite number.
pub(super) fn is_missing_value(name: &str) -> bool {
    is_among(name, "nan inf infinity na null none")
}

pub(super) fn is_irrational_constant(name: &str) -> bool {
    matches!(name, "pi" | "Pi" | "π" | "e")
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
