//! The `.itl` format. Its numbers are read by MPFR, not by the library under test.

use rootbound::{DecoratedEFloat64, Decoration, EFloat64};
use rug::Float;

#[derive(Clone, Debug)]
pub(super) enum Value {
    Bare(EFloat64),
    Decorated(DecoratedEFloat64),
    Number(f64),
    /// A truth value, a decoration or an overlap state.
    Word(String),
    Text(String),
}

/// What an operation gave, and whether it reported an error.
#[derive(Debug)]
pub(super) struct Outcome {
    pub(super) values: Vec<Value>,
    pub(super) failed: bool,
}

/// `operation arguments = results [signal name]`.
#[derive(Clone)]
pub(super) struct Vector<'a> {
    pub(super) operation: &'a str,
    pub(super) arguments: Vec<Value>,
    pub(super) results: Vec<Value>,
    signal: Option<&'a str>,
}

/// The statements of all test cases, without comments.
pub(super) fn statements(mut source: &str) -> Vec<String> {
    let (mut statements, mut current) = (Vec::new(), String::new());
    while let Some(first) = source.chars().next() {
        let through = |end: &str| {
            source[1..]
                .find(end)
                .map_or(source.len(), |at| at + 1 + end.len())
        };
        let mut length = first.len_utf8();
        match first {
            '/' if source.starts_with("/*") => length = through("*/"),
            '/' if source.starts_with("//") => length = through("\n"),
            '"' => {
                length = through("\"");
                current += &source[..length];
            }
            '{' if current.trim_start().starts_with("testcase") => current.clear(),
            '}' if current.trim().is_empty() => {}
            ';' => statements.push(std::mem::take(&mut current).trim().to_owned()),
            _ => current.push(first),
        }
        source = &source[length..];
    }
    assert!(current.trim().is_empty(), "unfinished statement: {current}");
    statements
}

/// Splits at white space outside brackets and quotes.
fn tokens(statement: &str) -> Vec<&str> {
    let mut closer = None;
    let is_separator = |c: char| {
        closer = match (closer, c) {
            (None, '[') => Some(']'),
            (None, '"') => Some('"'),
            (open, _) => open.filter(|&closer| closer != c),
        };
        closer.is_none() && c.is_whitespace()
    };
    statement
        .split(is_separator)
        .filter(|token| !token.is_empty())
        .collect()
}

impl<'a> Vector<'a> {
    pub(super) fn parse(statement: &'a str) -> Self {
        let tokens = tokens(statement);
        let equals = tokens
            .iter()
            .position(|&token| token == "=")
            .expect(statement);
        let signal = tokens.iter().position(|&token| token == "signal");
        let values = |tokens: &[&str]| tokens.iter().copied().map(Value::parse).collect();
        Self {
            operation: tokens[0],
            arguments: values(&tokens[1..equals]),
            results: values(&tokens[equals + 1..signal.unwrap_or(tokens.len())]),
            signal: signal.map(|at| tokens[at + 1]),
        }
    }

    pub(super) fn accepts(&self, outcome: &Outcome) -> bool {
        let should_fail = self
            .signal
            .is_some_and(|signal| signal != "PossiblyUndefinedOperation");
        let signed_zeros = matches!(self.operation, "inf" | "sup");
        let same = |pair: (&Value, &Value)| match pair {
            (Value::Bare(x), Value::Bare(y)) => (x.lo(), x.hi()) == (y.lo(), y.hi()),
            (Value::Decorated(x), Value::Decorated(y)) => x.to_be_bytes() == y.to_be_bytes(),
            (Value::Number(x), Value::Number(y)) if signed_zeros && *x == 0.0 => {
                x.to_bits() == y.to_bits()
            }
            (Value::Number(x), Value::Number(y)) => x == y || (x.is_nan() && y.is_nan()),
            (Value::Word(x), Value::Word(y)) => x.eq_ignore_ascii_case(y),
            _ => false,
        };
        outcome.failed == should_fail
            && outcome.values.len() == self.results.len()
            && outcome.values.iter().zip(&self.results).all(same)
    }
}

impl Value {
    /// What is neither a string, an interval nor a number is a word.
    fn parse(token: &str) -> Self {
        if token.starts_with('"') {
            return Self::Text(token.trim_matches('"').into());
        }
        let lower = token.to_lowercase();
        interval(&lower)
            .or_else(|| number(&lower).map(Self::Number))
            .unwrap_or(Self::Word(lower))
    }
}

fn interval(token: &str) -> Option<Value> {
    let (inner, suffix) = token.strip_prefix('[')?.split_once(']')?;
    let bare = match inner.trim() {
        "nai" => return Some(Value::Decorated(DecoratedEFloat64::NAI)),
        "empty" => EFloat64::EMPTY,
        "entire" => EFloat64::ENTIRE,
        bounds => {
            let (lo, hi) = bounds.split_once(',').unwrap_or((bounds, bounds));
            EFloat64::new(number(lo.trim())?, number(hi.trim())?).ok()?
        }
    };
    Some(match suffix.strip_prefix('_') {
        Some(name) => Value::Decorated(DecoratedEFloat64::with_decoration(bare, decoration(name)?)),
        None => Value::Bare(bare),
    })
}

pub(super) fn decoration(name: &str) -> Option<Decoration> {
    use Decoration::{Com, Dac, Def, Ill, Trv};
    [Ill, Trv, Def, Dac, Com]
        .into_iter()
        .find(|decoration| decoration.to_string() == name)
}

/// The nearest float.
fn number(token: &str) -> Option<f64> {
    if !token.contains("0x") {
        return token.parse().ok();
    }
    let (mantissa, exponent) = token.split_once('p').unwrap_or((token, "0"));
    let mantissa = Float::with_val(
        256,
        Float::parse_radix(mantissa.replace("0x", ""), 16).ok()?,
    );
    Some((mantissa << exponent.parse::<i32>().ok()?).to_f64())
}
