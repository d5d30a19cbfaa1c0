//! The one variable of an expression, and the checks that it is meant as one.

use super::names;
use super::span::{Parsed, Span};

const EXPONENT_MARKERS: [&str; 3] = ["e", "E", "D"];

fn marker_index(text: &str) -> Option<usize> {
    EXPONENT_MARKERS.iter().position(|marker| *marker == text)
}

#[derive(Default)]
pub(super) struct Variable<'a> {
    name: Option<Span<'a>>,
    /// How often it has appeared.
    pub(super) uses: usize,
    /// How often a bracket has followed it.
    calls: usize,
    /// For each marker, a number such as `2e-3` that a variable of that name makes ambiguous.
    signed_exponents: [Option<Span<'a>>; EXPONENT_MARKERS.len()],
}

/// Refuses the names that no polynomial holds.
pub(super) fn check_name(name: Span<'_>) -> Parsed<()> {
    if names::is_missing_value(name.text) {
        name.fail(format!("{name} is not a finite number"))
    } else if names::is_function(name.text) {
        name.fail(format!("not a polynomial: {name} is a function"))
    } else {
        Ok(())
    }
}

impl<'a> Variable<'a> {
    pub(super) fn see_number(&mut self, number: Span<'a>) {
        if let Some(sign) = number.text.find(['+', '-'])
            && let Some(index) = marker_index(&number.text[sign - 1..sign])
        {
            self.signed_exponents[index].get_or_insert(number);
        }
    }

    pub(super) fn see_name(&mut self, name: Span<'a>, before_bracket: bool) -> Parsed<()> {
        self.uses += 1;
        self.calls += usize::from(before_bracket);
        if self.name.is_some_and(|known| known.text == name.text) {
            return Ok(());
        }
        check_name(name)?;
        let Some(first) = self.name.replace(name) else {
            return Ok(());
        };
        let hint = if [first, name]
            .iter()
            .any(|n| names::is_irrational_constant(n.text))
        {
            "; write an irrational constant as an interval, such as [3.1415, 3.1416]"
        } else {
            ""
        };
        name.fail(format!(
            "only one variable is allowed, found {first} and {name}{hint}"
        ))
    }

    /// The variable's name, unless in this `expression` it may well be something else.
    pub(super) fn finish(self, expression: Span<'_>) -> Parsed<Option<&'a str>> {
        let Some(name) = self.name else {
            return Ok(None);
        };
        if let Some(number) = marker_index(name.text).and_then(|i| self.signed_exponents[i]) {
            return number.fail(format!(
                "{number} could be one number or use the variable {name}; \
                 add spaces around the sign, or rename the variable"
            ));
        }
        if self.calls == self.uses && names::is_word(name.text) {
            return name.fail(format!("not a polynomial: {name} looks like a function"));
        }
        if name.text == expression.trim().text && names::is_word(name.text) {
            return name.fail(format!("{name} is a word, not a polynomial"));
        }
        Ok(Some(name.text))
    }
}
