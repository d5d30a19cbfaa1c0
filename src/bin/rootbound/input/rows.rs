//! From lines to rows: typography made plain, and comments and empty lines left out.

use super::decode::{Lines, MAX_INPUT_BYTES, too_long};
use super::span::{InputError, Parsed, Span};
use std::collections::VecDeque;
use std::io::Read;
use std::ops::Range;

/// A line that holds something, or several joined by their line ends.
#[derive(Clone)]
pub(super) struct Row {
    pub(super) line: usize,
    pub(super) last_line: usize,
    pub(super) text: String,
}

impl Row {
    pub(super) fn new(line: usize, text: String) -> Self {
        let mut text = plain(without_colours(text));
        text.truncate(comment_start(&text).unwrap_or(text.len()));
        Self {
            line,
            last_line: line,
            text,
        }
    }

    pub(super) fn span(&self) -> Span<'_> {
        Span::new(&self.text)
    }

    /// Runs a parser, and gives its error a line and a column.
    pub(super) fn parse<'a, T>(
        &'a self,
        parser: impl FnOnce(Span<'a>) -> Parsed<T>,
    ) -> Result<T, InputError> {
        parser(self.span()).map_err(|fault| fault.locate(&self.text, self.line))
    }

    /// Adds a later row, keeping its line numbers, and tells where its text went.
    pub(super) fn append(&mut self, later: &Self) -> Result<Range<usize>, InputError> {
        let line_ends = later.line - self.last_line;
        let start = self.text.len() + line_ends;
        if start + later.text.len() > MAX_INPUT_BYTES {
            return Err(too_long(later.line));
        }
        self.text.extend(std::iter::repeat_n('\n', line_ends));
        self.text.push_str(&later.text);
        self.last_line = later.last_line;
        Ok(start..self.text.len())
    }

    /// Whether this is blank, bare separators, an underline or a Markdown code fence.
    fn is_decoration(&self) -> bool {
        let text = self.span().trim_separators().text;
        let is_rule = |mark| text.len() >= 3 && text.bytes().all(|b| b == mark);
        let is_fence = |language: &str| language.bytes().all(|b| b.is_ascii_alphabetic());
        // A lone "" is how CSV writers mark an empty cell in a single column.
        (text != "\"\"" && text.bytes().all(|b| b",; \t\"".contains(&b)))
            || is_rule(b'-')
            || is_rule(b'=')
            || text.strip_prefix("```").is_some_and(is_fence)
            || (self.line == 1 && text == "sep=")
    }
}

/// The rows of a stream, with lookahead.
pub(super) struct Rows<R> {
    lines: Lines<R>,
    ahead: VecDeque<Result<Row, InputError>>,
}

impl<R: Read> Rows<R> {
    pub(super) fn new(source: R) -> Self {
        Self {
            lines: Lines::new(source),
            ahead: VecDeque::new(),
        }
    }

    fn read(&mut self) -> Option<Result<Row, InputError>> {
        (&mut self.lines)
            .map(|line| line.map(|(number, text)| Row::new(number, text)))
            .find(|row| !row.as_ref().is_ok_and(Row::is_decoration))
    }

    /// The row `index` places ahead, unless it is unreadable or past the end.
    pub(super) fn peek(&mut self, index: usize) -> Option<&Row> {
        while self.ahead.len() <= index {
            let row = self.read()?;
            self.ahead.push_back(row);
        }
        self.ahead[index].as_ref().ok()
    }

    pub(super) fn next_if(&mut self, wanted: impl FnOnce(&Row) -> bool) -> Option<Row> {
        self.peek(0).filter(|row| wanted(row))?;
        self.next()?.ok()
    }
}

impl<R: Read> Iterator for Rows<R> {
    type Item = Result<Row, InputError>;

    fn next(&mut self) -> Option<Self::Item> {
        self.ahead.pop_front().or_else(|| self.read())
    }
}

/// Removes the colour codes of text captured from a terminal.
fn without_colours(text: String) -> String {
    if !text.contains('\x1b') {
        return text;
    }
    let mut pieces = text.split("\x1b[");
    let mut result = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let after_code = piece.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';');
        match after_code.strip_prefix('m') {
            Some(rest) => result.push_str(rest),
            None => result.extend(["\x1b[", piece]),
        }
    }
    result
}

/// Replaces typographic characters one for one, so that columns stay right.
fn plain(text: String) -> String {
    if text.is_ascii() {
        return text;
    }
    let text = text.trim_start_matches('\u{feff}');
    let replace = |(at, c): (usize, char)| match c {
        '−' | '‐' | '‑' | '‒' | '–' | '—' | '﹣' => '-',
        '×' | '∗' => '*',
        '⋅' | '∙' => '·',
        '÷' | '⁄' | '∕' => '/',
        'ˆ' => '^',
        '‘' | '’' => '\'',
        '“' | '”' | '„' => '"',
        '！'..='～' => char::from((u32::from(c) - 0xfee0) as u8),
        _ if !c.is_whitespace() => c,
        // Left for the parser to refuse: it may be a space between thousands.
        _ if splits_thousands(&text[..at], &text[at + c.len_utf8()..]) => c,
        _ => ' ',
    };
    let (mut result, mut copied) = (String::with_capacity(text.len()), 0);
    for (at, c) in text.char_indices().filter(|(_, c)| !c.is_ascii()) {
        let replacement = replace((at, c));
        if replacement != c {
            result.push_str(&text[copied..at]);
            result.push(replacement);
            copied = at + c.len_utf8();
        }
    }
    result + &text[copied..]
}

fn splits_thousands(before: &str, after: &str) -> bool {
    before.ends_with(|c: char| c.is_ascii_digit())
        && after.bytes().take_while(u8::is_ascii_digit).count() == 3
}

/// Where a comment starts. `%` and `//` are also operators, so after data a word must follow them.
fn comment_start(text: &str) -> Option<usize> {
    // These searches take a word at a time, and most lines have no mark.
    if !b"#%/".iter().any(|mark| text.as_bytes().contains(mark)) {
        return None;
    }
    let indent = text.len() - text.trim_ascii_start().len();
    text.bytes().enumerate().find_map(|(at, byte)| {
        let marker = match byte {
            b'#' | b'%' => 1,
            b'/' if text[at..].starts_with("//") => 2,
            _ => return None,
        };
        let (before, after) = (&text[..at], &text[at + marker..]);
        let is_comment = if byte == b'#' {
            !is_spreadsheet_error(after) && (at == indent || !before.ends_with([',', ';']))
        } else {
            let word = after.trim_ascii_start().chars().take(2);
            at == indent
                || (before.ends_with([' ', '\t', ';'])
                    && word.filter(|c| c.is_alphabetic()).count() == 2)
        };
        is_comment.then_some(at)
    })
}

/// Whether this follows the `#` of a cell such as `#DIV/0!`, `#NAME?`, `#N/A` or C's `1.#INF`.
fn is_spreadsheet_error(after_hash: &str) -> bool {
    let in_name = |c: char| c.is_uppercase() || "/0¡¿".contains(c);
    let rest = after_hash.trim_start_matches(in_name);
    let name = &after_hash[..after_hash.len() - rest.len()];
    let known = ["N/A", "N/D", "N/B", "NV", "INF", "IND", "QNAN"];
    known.contains(&name.trim_end_matches('0')) || (name.len() >= 3 && rest.starts_with(['!', '?']))
}
