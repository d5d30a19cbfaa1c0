//! One polynomial: telling a list from an expression, and unwrapping what surrounds it.

use super::list::{List, is_comma_decimal, plain_numbers};
use super::span::{Parsed, Span};
use super::token::{Kind, Token, tokens};
use super::{Options, names};
use rootbound::{Constant, Error, Formula};

/// A polynomial as read.
#[derive(Debug)]
pub(crate) struct Reading {
    /// Constant term first; never empty.
    pub(crate) values: Vec<Constant>,
    /// The variable, if this was an expression and not a list.
    pub(crate) variable: Option<String>,
    /// Multiplying out has spread an interval over several coefficients.
    pub(crate) widened: bool,
}

impl Reading {
    pub(super) fn from_list(list: List<'_>, descending: bool) -> Parsed<Self> {
        Ok(Self::from_values(list.evaluate()?, descending))
    }

    fn from_values(mut values: Vec<Constant>, descending: bool) -> Self {
        if descending {
            values.reverse();
        }
        Self {
            values,
            variable: None,
            widened: false,
        }
    }
}

/// A polynomial that is well formed, but not yet evaluated.
pub(super) enum Compiled<'a> {
    List { list: List<'a>, descending: bool },
    Expression { formula: Formula, text: Span<'a> },
}

impl Compiled<'_> {
    fn evaluate(self) -> Parsed<Reading> {
        match self {
            Self::List { list, descending } => Reading::from_list(list, descending),
            Self::Expression { formula, text } => {
                let expansion = formula.expand().map_err(|error| text.place(&error))?;
                Ok(Reading {
                    widened: expansion.is_widened(),
                    variable: Some(expansion.variable().unwrap_or("x").into()),
                    values: expansion.into_coefficients(),
                })
            }
        }
    }
}

pub(super) fn read(row: Span<'_>, options: Options) -> Parsed<Reading> {
    match plain_numbers(row.text, options.round) {
        Some(values) => Ok(Reading::from_values(values, options.descending)),
        None => compile(row, options)?.evaluate(),
    }
}

pub(super) fn compile(row: Span<'_>, options: Options) -> Parsed<Compiled<'_>> {
    row.check_brackets()?;
    let row = row.trim_separators().quoted().unwrap_or(row);
    let row = without_label(row);
    let text = row.trim_separators();
    let (entries, in_brackets, descending) = if let Some(wrapped) = wrapped_list(text)? {
        let descending = wrapped.descending.unwrap_or(options.descending);
        (wrapped.entries, true, descending)
    } else if is_expression(text) {
        let formula = if options.round {
            Formula::parse_rounded(text.text)
        } else {
            Formula::parse(text.text)
        };
        let formula = formula.map_err(|error| text.place(&error))?;
        return Ok(Compiled::Expression { formula, text });
    } else {
        (row, false, options.descending)
    };
    let mut list = List::new(options.round);
    list.extend(entries, in_brackets)?;
    if list.len() == 0 {
        return text.fail(Error::NoCoefficients);
    }
    Ok(Compiled::List { list, descending })
}

/// Whether a name or `=` comes before any sign of a list.
fn is_expression(text: Span<'_>) -> bool {
    let (mut depth, mut previous) = (0, Kind::End);
    for Token { kind, span } in tokens(text) {
        match kind {
            Kind::Name | Kind::Equals => return true,
            Kind::Open | Kind::OpenSquare => depth += 1,
            Kind::Close => depth -= 1,
            Kind::Comma if depth == 0 => return false,
            Kind::Number if previous == Kind::Number && depth == 0 => return false,
            Kind::Unknown if span.text == ";" => return false,
            _ => {}
        }
        previous = kind;
    }
    false
}

/// Drops the `p =`, `y =` or `f(x) =` that names a polynomial. `x = 2` is an equation and stays.
fn without_label(row: Span<'_>) -> Span<'_> {
    let Some(equals) = row.find_outer(b'=') else {
        return row;
    };
    let (label, rest) = (row.take(equals), row.skip(equals + 1));
    let label: Vec<_> = tokens(label)
        .take(5)
        .map(|t| (t.kind, t.span.text))
        .collect();
    let (name, argument) = match label[..] {
        [(Kind::Name, name)] => (name, None),
        [
            (Kind::Name, name),
            (Kind::Open, _),
            (Kind::Name, argument),
            (Kind::Close, _),
        ] => (name, Some(argument)),
        _ => return row,
    };
    let text = rest.trim_separators();
    let variable = tokens(text).find(|token| token.kind == Kind::Name);
    let is_list = || {
        let is_wrapped = !matches!(wrapped_list(text), Ok(None)) && !text.text.starts_with('(');
        let has_commas = text.find_outer(b',').is_some() && !is_comma_decimal(text.text);
        is_wrapped || has_commas || is_spaced_numbers(text)
    };
    let names_a_function = match (argument, variable) {
        (Some(argument), _) => argument != name && variable.is_none_or(|v| v.span.text == argument),
        // In `x = 2y` and `r = pi/2` the left side is the unknown.
        (None, Some(Token { span, .. })) => {
            name != "x" && span.text != name && !names::is_irrational_constant(span.text)
        }
        (None, None) => false,
    };
    if !text.text.starts_with('=') && (names_a_function || is_list()) {
        rest
    } else {
        row
    }
}

fn is_spaced_numbers(text: Span<'_>) -> bool {
    text.split(b' ').count() > 1
        && text
            .split(b' ')
            .all(|word| word.text.parse::<f64>().is_ok())
}

pub(super) struct Wrapped<'a> {
    pub(super) entries: Span<'a>,
    /// The order, where the wrapper fixes it.
    descending: Option<bool>,
}

/// The entries of a list in brackets, bare or in a call such as `array([…], dtype=…)`.
pub(super) fn wrapped_list(text: Span<'_>) -> Parsed<Option<Wrapped<'_>>> {
    let (mut list, mut descending) = (text, None);
    if let Some((name @ ("array" | "tensor" | "poly1d" | "Polynomial"), arguments)) = text.call() {
        let mut arguments = arguments.split(b',');
        list = arguments.next().unwrap_or(text);
        check_keywords(arguments)?;
        descending = matches!(name, "poly1d" | "Polynomial").then_some(name == "poly1d");
    }
    let Some((bracket, mut entries)) = list.bracketed() else {
        return Ok(None);
    };
    if bracket != b'[' && entries.find_outer(b',').is_none() {
        // Round brackets without a comma only group.
        return Ok(is_spaced_numbers(entries).then_some(Wrapped {
            entries,
            descending,
        }));
    }
    // A matrix of one row, unless that row is an interval.
    if let Some((b'[', row)) = entries.trim().bracketed()
        && row.split(b',').count() != 2
    {
        entries = row;
    }
    Ok(Some(Wrapped {
        entries,
        descending,
    }))
}

/// Refuses arguments that change what the coefficients mean.
fn check_keywords<'a>(arguments: impl Iterator<Item = Span<'a>>) -> Parsed<()> {
    for argument in arguments {
        let compact: String = argument.text.split_whitespace().collect();
        match compact.split_once('=') {
            Some(("dtype" | "symbol" | "shape", _)) => {}
            Some(("domain" | "window", "[-1,1]" | "[-1.,1.]")) => {}
            _ => {
                return argument.fail(format!(
                    "{argument} changes what the coefficients mean; give plain coefficients \
                     (NumPy: convert().coef)"
                ));
            }
        }
    }
    Ok(())
}
