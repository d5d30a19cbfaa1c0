//! What the names in a formula are meant as.

use super::error::{Excerpt, Parsed};
use super::function::{Function, is_also_a_noun};
use super::token::is_letter;
use alloc::collections::BTreeMap;
use alloc::format;

const EXPONENT_MARKERS: [&str; 3] = ["e", "E", "D"];

pub(super) fn is_among(name: &str, names: &str) -> bool {
    let mut names = names.split(' ');
    names.any(|known| known.eq_ignore_ascii_case(name))
}

/// `sin` for `np.sin`, `Math.sin` or `std::sin`.
pub(super) fn without_module(text: &str) -> &str {
    let modules = "np numpy jnp torch math sp sympy mp mpmath base std f64";
    let length = text.bytes().take_while(u8::is_ascii_alphanumeric).count();
    let (module, rest) = text.split_at(length);
    let name = rest.strip_prefix('.').or_else(|| rest.strip_prefix("::"));
    name.filter(|name| name.starts_with(is_letter) && is_among(module, modules))
        .unwrap_or(text)
}

pub(crate) fn is_pi(name: &str) -> bool {
    matches!(name, "pi" | "Pi" | "PI" | "M_PI" | "π")
}

/// Whether this reads as language, unlike `x`, `c0`, `x_max` or `theta`.
fn is_word(name: &str) -> bool {
    let greek = "alpha beta gamma delta epsilon eps zeta eta theta iota kappa lambda mu nu xi \
                 pi rho sigma tau phi chi psi omega";
    name.chars().take_while(|c| c.is_alphabetic()).count() >= 2 && !is_among(name, greek)
}

/// Refuses what can be neither a variable nor a constant.
pub(super) fn check_name(name: Excerpt<'_>) -> Parsed<()> {
    let text = without_module(name.text);
    if is_among(text, "nan inf infinity na null none") {
        Err(name.syntax("a finite number", format!("{name} is not a finite number")))
    } else if Function::named(text).is_some() && !is_also_a_noun(text) {
        let message = format!("{name} is a function; write its argument in brackets after it");
        Err(name.syntax("a bracket after a function", message))
    } else {
        Ok(())
    }
}

/// What only the whole formula can tell about its names.
#[derive(Default)]
pub(super) struct Names<'a> {
    /// The first use of each, and whether a bracket has followed every use.
    seen: BTreeMap<&'a str, (Excerpt<'a>, bool)>,
    pub(super) uses: usize,
    /// For each marker, a number such as `2e-3` that the same name makes ambiguous.
    signed_exponents: [Option<Excerpt<'a>>; EXPONENT_MARKERS.len()],
    /// The `pi` of `1/2pi`.
    pub(super) pi_after_division: Option<Excerpt<'a>>,
}

impl<'a> Names<'a> {
    pub(super) fn see_number(&mut self, number: Excerpt<'a>) {
        if let Some(sign) = number.text.find(['+', '-'])
            && let marker = &number.text[sign - 1..sign]
            && let Some(index) = EXPONENT_MARKERS.iter().position(|&known| known == marker)
        {
            self.signed_exponents[index].get_or_insert(number);
        }
    }

    pub(super) fn see_name(&mut self, name: Excerpt<'a>, before_bracket: bool) -> Parsed<()> {
        self.uses += 1;
        if let Some((_, is_called)) = self.seen.get_mut(name.text) {
            *is_called &= before_bracket;
        } else {
            check_name(name)?;
            self.seen.insert(name.text, (name, before_bracket));
        }
        Ok(())
    }

    /// Refuses a name that in this `formula` may well be something else.
    pub(super) fn finish(self, formula: &str) -> Parsed<()> {
        for (marker, number) in EXPONENT_MARKERS.into_iter().zip(self.signed_exponents) {
            // Beside other names `e` is the constant, which nobody writes so.
            if let Some(number) = number
                && self.seen.len() == 1
                && self.seen.contains_key(marker)
            {
                return Err(number.ambiguous(format!(
                    "{number} could be one number or use the variable `{marker}`; \
                     add spaces around the sign, or rename the variable"
                )));
            }
        }
        let is_alone = self.seen.len() == 1;
        if let Some(pi) = self.pi_after_division.filter(|_| !is_alone) {
            return Err(pi.ambiguous(super::parser::MULTIPLY_OR_DIVIDE));
        }
        for (text, (name, is_called)) in self.seen {
            let text = without_module(text);
            // `x(y + 1)` and `pi(x + 1)` are products, but `f(x)` and `gamma(x)` are not.
            let is_factor = !is_word(text)
                && (is_alone || is_pi(text) || text.starts_with(['x', 'y', 'z', 't', 'e']));
            if is_called && !is_factor {
                let message = format!("{name} is not a known function; for a product, write `*`");
                return Err(name.syntax("a known function", message));
            }
            if name.text == formula.trim_ascii() && is_word(text) && !is_pi(text) {
                let message = format!("{name} is a word, not a formula");
                return Err(name.syntax("a formula", message));
            }
        }
        Ok(())
    }
}
