//! The tokens of expressions.

use super::span::{Fault, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Number,
    Name,
    Plus,
    Minus,
    Times,
    Over,
    Caret,
    DoubleStar,
    Superscript,
    /// `(` or `{`.
    Open,
    OpenSquare,
    Close,
    Comma,
    Equals,
    Unknown,
    End,
}

#[derive(Clone, Copy)]
pub(super) struct Token<'a> {
    pub(super) kind: Kind,
    pub(super) span: Span<'a>,
}

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";

impl<'a> Token<'a> {
    /// The first token of `text`.
    pub(super) fn first(text: Span<'a>, decimal_comma: bool) -> Self {
        let text = text.trim();
        let run = |belongs: fn(char) -> bool| {
            text.text.len() - text.text.trim_start_matches(belongs).len()
        };
        let number = number_length(text.text, decimal_comma);
        let (kind, length) = match text.text.as_bytes() {
            [] => (Kind::End, 0),
            _ if number > 0 => (Kind::Number, number),
            [b'*', b'*', ..] => (Kind::DoubleStar, 2),
            [b'.', b'*', ..] => (Kind::Times, 2),
            [b'.', b'/', ..] => (Kind::Over, 2),
            [b'.', b'^', ..] => (Kind::Caret, 2),
            [b'=', b'=', ..] => (Kind::Equals, 2),
            _ => match text.text.chars().next().unwrap_or_default() {
                '+' => (Kind::Plus, 1),
                '-' => (Kind::Minus, 1),
                '*' => (Kind::Times, 1),
                '·' => (Kind::Times, '·'.len_utf8()),
                '/' => (Kind::Over, 1),
                '^' => (Kind::Caret, 1),
                '(' | '{' => (Kind::Open, 1),
                '[' => (Kind::OpenSquare, 1),
                ')' | ']' | '}' => (Kind::Close, 1),
                ',' => (Kind::Comma, 1),
                '=' => (Kind::Equals, 1),
                c if SUPERSCRIPTS.contains(c) => {
                    (Kind::Superscript, run(|c| SUPERSCRIPTS.contains(c)))
                }
                c if is_letter(c) => (Kind::Name, run(continues_name)),
                c => (Kind::Unknown, c.len_utf8()),
            },
        };
        Self {
            kind,
            span: text.take(length),
        }
    }

    /// The error for this token standing where `expected` should.
    pub(super) fn unexpected(self, expected: &str) -> Fault {
        let found = self.span;
        let message = match found.text.chars().next() {
            None => format!("expected {expected}, but the text ends"),
            Some(char::REPLACEMENT_CHARACTER) => {
                "a byte is not valid in the file's encoding; save the file as UTF-8".into()
            }
            Some('#') => "a spreadsheet error stands in place of a number".into(),
            Some(c) if c.is_whitespace() => {
                "this special space may group thousands or separate numbers; \
                 remove it or use a comma"
                    .into()
            }
            Some(_) => format!("expected {expected}, found {found}"),
        };
        found.fault(message)
    }
}

/// All the tokens of `text`.
pub(super) fn tokens(text: Span<'_>) -> impl Iterator<Item = Token<'_>> {
    let mut rest = text;
    std::iter::from_fn(move || {
        let token = Token::first(rest, false);
        rest = rest.skip(token.span.range().end - rest.offset);
        (token.kind != Kind::End).then_some(token)
    })
}

/// The ASCII spelling of a [`Kind::Superscript`] token.
pub(super) fn lower_superscripts(text: &str) -> String {
    let lower = |c| {
        let index = SUPERSCRIPTS.chars().position(|raised| raised == c);
        index.map_or(c, |index| char::from(b"0123456789+-"[index]))
    };
    text.chars().map(lower).collect()
}

/// Raised letters are left out: `xⁿ` is not a name.
fn is_letter(c: char) -> bool {
    c.is_alphabetic() && !matches!(c, 'ʰ'..='˿' | 'ᴬ'..='ᵡ' | 'ⁱ' | 'ⁿ' | 'ª' | 'º')
}

fn continues_name(c: char) -> bool {
    is_letter(c) || matches!(c, '0'..='9' | '_' | '₀'..='₉' | '\u{300}'..='\u{36f}')
}

/// The length of the unsigned number that `text` starts with, or 0.
fn number_length(text: &str, decimal_comma: bool) -> usize {
    let bytes = text.as_bytes();
    if let [b'0', b'x' | b'X', digits @ ..] = bytes {
        let mantissa = mantissa_length(digits, u8::is_ascii_hexdigit, b".");
        if mantissa > 0 {
            return 2 + mantissa + exponent_length(&digits[mantissa..], b"pP");
        }
    }
    let points: &[u8] = if decimal_comma { b".," } else { b"." };
    let mantissa = mantissa_length(bytes, u8::is_ascii_digit, points);
    match &bytes[mantissa..] {
        _ if mantissa == 0 => 0,
        // Fortran's 1.5D+00, in its full form only, so that 2D+1 keeps its variable.
        rest @ [b'D', b'+' | b'-', b'0'..=b'9', b'0'..=b'9', ..]
            if bytes[..mantissa].contains(&b'.') =>
        {
            mantissa + exponent_length(rest, b"D")
        }
        rest => mantissa + exponent_length(rest, b"eE"),
    }
}

/// The length of the unsigned decimal number that `text` starts with, or 0.
pub(super) fn decimal_length(text: &str) -> usize {
    match mantissa_length(text.as_bytes(), u8::is_ascii_digit, b".") {
        0 => 0,
        mantissa => mantissa + exponent_length(&text.as_bytes()[mantissa..], b"eE"),
    }
}

fn mantissa_length(bytes: &[u8], is_digit: impl Fn(&u8) -> bool, points: &[u8]) -> usize {
    let digits = |from: usize| bytes[from..].iter().take_while(|b| is_digit(b)).count();
    let whole = digits(0);
    if !bytes.get(whole).is_some_and(|b| points.contains(b)) {
        return whole;
    }
    match whole + digits(whole + 1) {
        0 => 0,
        count => count + 1,
    }
}

fn exponent_length(bytes: &[u8], markers: &[u8]) -> usize {
    let prefix = match bytes {
        [marker, b'+' | b'-', ..] if markers.contains(marker) => 2,
        [marker, ..] if markers.contains(marker) => 1,
        _ => return 0,
    };
    let digits = bytes[prefix..].iter().take_while(|b| b.is_ascii_digit());
    match digits.count() {
        0 => 0,
        count => prefix + count,
    }
}
