//! A rough split of a row into numbers, names and signs, to tell what kind of row it is.

use super::span::Span;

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
    pub(super) fn first(text: Span<'a>) -> Self {
        let text = text.trim();
        let run = |belongs: fn(char) -> bool| {
            text.text.len() - text.text.trim_start_matches(belongs).len()
        };
        let number = number_length(text.text);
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
}

/// All the tokens of `text`.
pub(super) fn tokens(text: Span<'_>) -> impl Iterator<Item = Token<'_>> {
    let mut rest = text;
    std::iter::from_fn(move || {
        let token = Token::first(rest);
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

/// The length of the run of digits, points and exponents that `text` starts with.
fn number_length(text: &str) -> usize {
    let bytes = text.as_bytes();
    let is_hexadecimal = matches!(bytes, [b'0', b'x' | b'X', next, ..] if next.is_ascii_hexdigit());
    let mut end = match bytes {
        _ if is_hexadecimal => 2,
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => 0,
        _ => return 0,
    };
    loop {
        end += match bytes[end..] {
            [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => 2,
            [b'p' | b'P', b'+' | b'-', ..] if is_hexadecimal => 2,
            [b'D', b'+' | b'-', b'0'..=b'9', b'0'..=b'9', ..] if text[..end].contains('.') => 2,
            [b'0'..=b'9' | b'.', ..] | [b'e' | b'E', b'0'..=b'9', ..] => 1,
            [digit, ..]
                if is_hexadecimal && (digit.is_ascii_hexdigit() || b"pP".contains(&digit)) =>
            {
                1
            }
            _ => return end,
        };
    }
}
