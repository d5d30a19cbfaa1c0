//! The name that a program or a person gives to a polynomial or a curve.

use super::call::Call;
use super::names::{self, is_identifier, names};
use super::span::{Parsed, Span};
use super::{cells, literal};
use rootbound::Formula;

/// `p(x) = …`, `P := …:`, `double c[4] = …;` or `f = @(x) …`, or text with no name.
pub(super) struct Statement<'a> {
    pub(super) name: Option<Span<'a>>,
    /// The variable, if a definition names it.
    pub(super) parameter: Option<Span<'a>>,
    /// What stands left of the body, if that declares a type.
    pub(super) declaration: Option<Span<'a>>,
    pub(super) body: Span<'a>,
}

impl<'a> Statement<'a> {
    pub(super) fn new(text: Span<'a>) -> Self {
        let text = without_output_number(text);
        let unnamed = Self {
            name: None,
            parameter: None,
            declaration: None,
            body: text,
        };
        let mut statement = Self::named(text).unwrap_or(unnamed);
        if let Some((parameter, body)) = lambda(statement.body.trim()) {
            (statement.parameter, statement.body) = (Some(parameter), body);
        }
        statement
    }

    fn named(text: Span<'a>) -> Option<Self> {
        let (left, body, is_definition) = sides(text)?;
        let value = body.trim_separators();
        let statement = |name, parameter, declaration| Self {
            name: Some(name),
            parameter,
            declaration,
            body,
        };
        if is_identifier(left.text) {
            let is_label = is_definition || is_data(value) || labels_formula(left, value);
            return is_label.then(|| statement(left, None, None));
        }
        if let Some(call) =
            Call::new(left).filter(|call| call.arguments.text.starts_with(char::is_alphabetic))
        {
            let parameter = call
                .arguments
                .take(call.arguments.text.trim_end_matches('_').len());
            let is_pattern = parameter.text != call.arguments.text;
            // `p(x) = 5` is how a constant is echoed, but `W(x) = 5` may ask about Lambert's W.
            let is_constant =
                names::is_among(call.callee.text, "f g p q") && names(value).next().is_none();
            let is_label =
                (is_definition || is_pattern || names::is_plain_function_name(call.callee.text))
                    && is_identifier(parameter.text)
                    && parameter.text != call.name
                    && (is_data(value)
                        || is_constant
                        || names(value).any(|name| name.text == parameter.text));
            if is_label || call.bracket == b'(' {
                return is_label.then(|| statement(call.callee, Some(parameter), None));
            }
        }
        let name = declared_name(left)?;
        let has_keyword = names(left)
            .next()
            .is_some_and(|word| names::is_among(word.text, "let const var val"));
        (has_keyword && labels_formula(name, value) || is_data(value) || lambda(value).is_some())
            .then(|| statement(name, None, Some(left)))
    }

    /// Refuses a declared length that is none of these: C would pad the array with zeros.
    pub(super) fn check_length(&self, allowed: &[usize]) -> Parsed<()> {
        let Some(declaration) = self.declaration else {
            return Ok(());
        };
        let mut words = declaration
            .text
            .split(|c: char| !c.is_alphanumeric() && c != '_');
        match words.find_map(|word| word.parse().ok().filter(|length| !allowed.contains(length))) {
            Some(length) => declaration.fail(format!(
                "this declares {length} entries, but {} follow",
                allowed[0]
            )),
            None => Ok(()),
        }
    }
}

/// Without the `Out[3]:` of IPython or the `Out[3]=` of Mathematica.
fn without_output_number(text: Span<'_>) -> Span<'_> {
    let rest = text
        .text
        .trim_ascii_start()
        .strip_prefix("Out[")
        .and_then(|rest| {
            let rest = rest.trim_start_matches(|c: char| c.is_ascii_digit());
            rest.strip_prefix(']')?.strip_prefix([':', '='])
        });
    rest.map_or(text, |rest| text.skip(text.text.len() - rest.len()))
}

/// The two sides of an assignment, and whether its sign cannot be that of an equation.
fn sides(text: Span<'_>) -> Option<(Span<'_>, Span<'_>, bool)> {
    let Some(equals) = text.find_outer(b'=') else {
        if let Some((name, _)) = text.text.split_once("<- ") {
            return Some((
                text.take(name.len()).trim(),
                text.skip(name.len() + 3),
                true,
            ));
        }
        // C++ needs no sign: `std::vector<double> c{1, 2}`.
        let left = text.take(text.text.find('{')?).trim();
        let is_declaration = left.text.contains(' ')
            && !left.text.starts_with("new ")
            && declared_name(left).is_some();
        return is_declaration.then(|| (left, text.skip(left.range().end - text.offset), false));
    };
    let (left, right) = (text.take(equals), text.skip(equals + 1));
    if right.text.starts_with(['=', '>']) {
        return None;
    }
    Some(match left.text.strip_suffix(':') {
        // Maple and Maxima end a silent statement so.
        Some(name) => (
            left.take(name.len()).trim(),
            right.take(right.text.trim_end_matches([':', '$', ' ']).len()),
            true,
        ),
        None => (left.trim(), right, false),
    })
}

/// The name in `static const double c[4]` or `let mut c: [f64; 4]`.
fn declared_name(left: Span<'_>) -> Option<Span<'_>> {
    let is_type_mark = |&(at, _): &(usize, &str)| {
        !left.text[..at].ends_with(':') && !left.text[at + 1..].starts_with(':')
    };
    let colon = left
        .text
        .match_indices(':')
        .find(is_type_mark)
        .map(|(at, _)| at);
    let head = left.take(colon.unwrap_or(left.text.len()));
    let is_plain = head
        .text
        .chars()
        .all(|c| c.is_alphanumeric() || " _:<>,[]&.".contains(c));
    let first = names(head)
        .next()
        .filter(|first| first.offset == left.offset)?;
    let is_typed = colon.is_some() || head.text.ends_with(']') || names::is_word(first.text);
    (is_plain && is_typed && !Formula::is_function(first.text)).then(|| names(head).last())?
}

/// Whether this is a list or a wrapper, which no equation has as its right side.
fn is_data(text: Span<'_>) -> bool {
    let text = text.skip(usize::from(text.text.starts_with('&')));
    if let Some(call) = Call::new(text) {
        return call.is_array() && call.arguments.text.contains([',', '['])
            || (names::is_word(call.name) && !Formula::is_function(call.name));
    }
    match text
        .take(text.text.trim_end_matches('\'').len())
        .bracketed()
    {
        Some((b'[', _)) => true,
        Some((b'{', inner)) if inner.text.contains(',') => true,
        Some((_, inner)) => cells::is_list(inner),
        None => {
            let has_commas = text.find_outer(b',').is_some() && !cells::is_comma_decimal(text.text);
            let starts_with_number = || {
                text.split(b',')
                    .next()
                    .is_some_and(|cell| literal::is_number(cell) || Call::new(cell).is_some())
            };
            (has_commas && starts_with_number())
                || cells::is_spaced_numbers(text)
                || text.text.ends_with("roots()")
        }
    }
}

/// Whether `name = formula` labels a formula in another variable. In `x = 2y`, `r = pi/2`,
/// `y = 3y^2` and `x2 = x + 1` the left side is an unknown, and in `e = x^2` a constant.
fn labels_formula(name: Span<'_>, formula: Span<'_>) -> bool {
    let is_variable = |other: &Span<'_>| {
        let is_module = formula
            .skip(other.range().end - formula.offset)
            .text
            .starts_with('.')
            && names::is_word(other.text);
        !names::is_irrational_constant(other.text)
            && !Formula::is_function(other.text)
            && !is_module
    };
    let stem = name.text.trim_end_matches(|c: char| c.is_ascii_digit());
    let mut variables = names(formula).filter(is_variable).peekable();
    name.text != "x"
        && is_variable_name(name.text)
        && variables.peek().is_some()
        && variables.all(|other| other.text != name.text && other.text != stem)
}

fn is_variable_name(name: &str) -> bool {
    !names::is_irrational_constant(name) && !Formula::is_function(name)
}

/// The parameter and the body of `x -> …`, `(x) => …`, `@(x) …` or `lambda x: …`.
fn lambda(text: Span<'_>) -> Option<(Span<'_>, Span<'_>)> {
    let (start, marks): (_, &[&str]) = match text.text {
        start if start.starts_with("@(") => (2, &[")"]),
        start if start.starts_with("lambda ") => (7, &[":"]),
        start if start.starts_with('(') => (1, &[") ->", ") =>", ")->", ")=>"]),
        _ => (0, &["->", "=>"]),
    };
    let rest = text.skip(start).trim();
    let parameter = rest.take(rest.text.find(|c: char| !c.is_alphanumeric() && c != '_')?);
    let rest = rest.skip(parameter.text.len()).trim();
    let mark = marks.iter().find(|mark| rest.text.starts_with(**mark))?;
    is_identifier(parameter.text).then(|| (parameter, rest.skip(mark.len())))
}
