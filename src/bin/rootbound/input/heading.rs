//! Titles and column headers above the data.

use super::list::List;
use super::polynomial::{self, Compiled, Reading, compile};
use super::span::{Parsed, Span};
use super::token::{Kind, Token, lower_superscripts, tokens};
use super::{Options, names};
use rootbound::Formula;

/// Longer lines are never titles.
const MAX_HEADING_BYTES: usize = 1 << 20;

/// Whether a row above the first polynomial is a title or a header. A faulty polynomial is neither,
/// so that it is reported.
pub(super) fn is_heading(row: Span<'_>) -> Parsed<bool> {
    let text = row.trim_separators().unquote();
    if row.text.len() > MAX_HEADING_BYTES {
        return Ok(false);
    }
    if applies_a_function(text) {
        return Ok(false);
    }
    if names_columns(row) || names_a_function(text) {
        return Ok(true);
    }
    if let (b',' | b';' | b'\t', cells) = cells(row)
        && cells[0].text.parse::<f64>().is_ok()
    {
        return Ok(false);
    }
    let pieces = || {
        (text.text.split([' ', '\t', ',', ';', '"']))
            .map(|piece| piece.trim_start_matches(['(', '*', '_', '<']))
            .filter(|piece| !piece.is_empty())
    };
    let is_word = |piece: &str| {
        let name = piece
            .split(|c: char| !c.is_alphanumeric())
            .next()
            .unwrap_or(piece);
        let is_undecoded = piece.contains(char::REPLACEMENT_CHARACTER)
            && !piece.contains(|c: char| c.is_ascii_digit());
        (names::is_word(name) || is_undecoded && piece.len() > 4)
            && !names::is_missing_value(name)
            && !Formula::is_function(name)
    };
    let words = pieces().filter(|piece| is_word(piece)).count();
    let numbers = pieces()
        .filter(|piece| piece.parse::<f64>().is_ok())
        .count();
    let has_operator = tokens(text).any(|token| {
        use Kind::{Caret, DoubleStar, Equals, OpenSquare, Plus, Superscript, Times};
        matches!(
            token.kind,
            Caret | DoubleStar | Superscript | Equals | OpenSquare | Plus | Times
        )
    });
    let starts_as_prose = pieces().take(2).filter(|piece| is_word(piece)).count() == 2
        || pieces()
            .next()
            .is_some_and(|first| is_word(first) && first.ends_with(':'));
    let is_polynomial = |text| match compile(text, Options::default()) {
        Ok(Compiled::Expression { formula, .. }) => formula
            .names()
            .zip(formula.names().skip(1))
            .all(|(a, b)| a == b),
        other => other.is_ok(),
    };
    if is_polynomial(text) && (has_operator || text.text.contains(['-', '/'])) {
        if !has_operator && words == 1 && text.text.starts_with(char::is_uppercase) {
            return text.fail(format!(
                "{text} could be a title or a polynomial; start a title with #, \
                 or write the variable in lower case"
            ));
        }
        return Ok(false);
    }
    let is_labelled_data = text
        .text
        .split_once(':')
        .is_some_and(|(_, rest)| has_operator && is_polynomial(Span::new(rest)));
    let is_formula = has_operator || has_term(text);
    Ok(words >= numbers.max(1) && (starts_as_prose || !is_formula) && !is_labelled_data)
}

/// Whether this is a variable rather than a word, an initial or the article.
fn is_symbol(token: Token<'_>) -> bool {
    let name = token.span.text;
    token.kind == Kind::Name
        && name.starts_with(char::is_lowercase)
        && !names::is_word(name)
        && name != "a"
}

/// Whether the text has a part like `2x`, `t/2` or `- 3t`. Compounds such as `x-axis` and `m/s`
/// do not count.
fn has_term(text: Span<'_>) -> bool {
    let tokens: Vec<_> = tokens(text).collect();
    let touch = |pair: &[Token<'_>]| pair[0].span.range().end == pair[1].span.offset;
    let is_operator = |token: &Token<'_>| matches!(token.kind, Kind::Minus | Kind::Over);
    let is_compound = |three: &[Token<'_>]| {
        [three[0].kind, three[2].kind] == [Kind::Name; 2]
            && is_operator(&three[1])
            && three.windows(2).all(touch)
    };
    (0..tokens.len()).any(|at| {
        let nearby = &tokens[at.saturating_sub(2)..tokens.len().min(at + 3)];
        let has_factor = at > 0 && tokens[at - 1].kind == Kind::Number && touch(&tokens[at - 1..]);
        let neighbours = [
            tokens[..at - usize::from(has_factor)].last(),
            tokens.get(at + 1),
        ];
        is_symbol(tokens[at])
            && !nearby.windows(3).any(is_compound)
            && (neighbours.into_iter().flatten().any(is_operator)
                || (has_factor && tokens[at].span.text == "x"))
    })
}

/// Whether the text is like `sin x`.
fn applies_a_function(text: Span<'_>) -> bool {
    let start: Vec<_> = tokens(text).take(3).collect();
    matches!(start[..], [f, x] if Formula::is_function(f.span.text) && is_symbol(x))
}

/// The name in a row such as `n = 3`, which is more often a setting than an equation.
pub(super) fn setting(row: Span<'_>) -> Option<Span<'_>> {
    if row.text.len() > MAX_HEADING_BYTES || !row.text.contains('=') {
        return None;
    }
    let mut rest = tokens(row.trim_separators().unquote());
    let (name, equals) = (rest.next()?, rest.next()?);
    let is_setting = (name.kind, equals.span.text) == (Kind::Name, "=")
        && name.span.text != "x"
        && rest.all(|token| token.kind != Kind::Name)
        && matches!(
            compile(row, Options::default()),
            Ok(Compiled::Expression { .. })
        );
    is_setting.then_some(name.span)
}

/// Whether the text is like `p(x)`.
fn names_a_function(text: Span<'_>) -> bool {
    text.call().is_some_and(|(name, argument)| {
        let is_letter = |text: &str| matches!(text.as_bytes(), [b] if b.is_ascii_alphabetic());
        is_letter(name) && is_letter(argument.text) && name != argument.text
    })
}

/// Whether the row is a header such as `a,b,c`, `x^2 x 1`, `m,m/s` or a data frame's `,0,1,2`.
pub(super) fn names_columns(row: Span<'_>) -> bool {
    let (separator, cells) = cells(row);
    let is_frame = cells.first().is_some_and(|first| first.text.is_empty())
        && (cells.iter().skip(1).enumerate()).all(|(i, cell)| cell.text == i.to_string());
    let powers = powers(&cells);
    let is_title = |(index, cell): (usize, &Span<'_>)| {
        // Between spaces anything but a bare name could be a factor of a product.
        let is_allowed = |token: Token<'_>| match token.kind {
            Kind::Name => !names::is_missing_value(token.span.text),
            Kind::Plus | Kind::Minus | Kind::Equals => false,
            _ => separator != b' ',
        };
        let starts_with_letter = cell.text.starts_with(char::is_alphabetic);
        cell.text.is_empty()
            || (cell.text == "-" && separator != b' ')
            || powers
                .as_ref()
                .is_some_and(|powers| powers[index].is_some())
            || (starts_with_letter && tokens(*cell).all(is_allowed))
    };
    let repeats_a_factor =
        separator == b' ' && cells.windows(2).any(|pair| pair[0].text == pair[1].text);
    let is_one_product =
        powers.is_some() && separator == b' ' && cells.len() == 2 && cells[0].text == "1";
    cells.len() >= 2
        && !repeats_a_factor
        && !is_one_product
        && (is_frame || cells.iter().enumerate().all(is_title))
}

/// The separator of a header and its cells, without empty ones at the end.
fn cells(row: Span<'_>) -> (u8, Vec<Span<'_>>) {
    let row = row.take(row.trim_separators().range().end - row.offset);
    let separator = (*b";\t,")
        .into_iter()
        .find(|&s| row.find_outer(s).is_some());
    let separator = separator.unwrap_or(b' ');
    (separator, row.split(separator).map(Span::unquote).collect())
}

/// The power that each cell names, if two or more do and one of them is 0.
fn powers(cells: &[Span<'_>]) -> Option<Vec<Option<usize>>> {
    let numbered = |cell: &Span<'_>| {
        let text = lower_superscripts(cell.text).to_lowercase();
        let text = text.trim_end_matches([']', ')', '}']);
        let stem = text.trim_end_matches(|c: char| c.is_ascii_digit());
        let power: usize = text[stem.len()..].parse().ok()?;
        let stem = stem.trim_end_matches(['^', '*', '_', ' ', '[', '(', '{']);
        let is_name = stem.starts_with(char::is_alphabetic)
            && stem.chars().all(|c| c.is_alphabetic() || "_ ".contains(c));
        is_name.then(|| (stem.to_owned(), power))
    };
    let stem = cells.iter().rev().find_map(numbered).map(|(stem, _)| stem);
    let power = |cell: &Span<'_>| match numbered(cell) {
        Some((name, power)) if Some(&name) == stem.as_ref() => Some(power),
        _ if Some(cell.text) == stem.as_deref() => Some(1),
        _ => names::power_in_words(cell.text),
    };
    let powers: Vec<_> = cells.iter().map(power).collect();
    (powers.contains(&Some(0)) && powers.iter().flatten().count() >= 2).then_some(powers)
}

/// Whether these are a key and a value, such as `Author,Jane`, and not two columns.
fn is_metadata(cells: &[Span<'_>]) -> bool {
    cells.len() == 2 && names::is_word(cells[0].text) && powers(cells).is_none()
}

/// A header that says more than "every column is a coefficient, in order".
pub(super) struct Header {
    separator: u8,
    width: usize,
    /// The columns that hold coefficients.
    columns: Vec<usize>,
    /// The header has put `columns` in order, constant term first.
    fixes_order: bool,
}

impl Header {
    /// Reads a heading that stands above `first_row`.
    pub(super) fn new(heading: Span<'_>, first_row: Span<'_>) -> Parsed<Option<Self>> {
        let (separator, mut cells) = cells(heading);
        let filled = first_row.trim_separators().split(separator).count();
        if filled == cells.len() + 1 && names_columns(heading) {
            let first = first_row.split(separator).next().unwrap_or(first_row);
            // pandas and R print row labels with no heading above them.
            if first.quoted().is_some()
                || (heading.text.starts_with(' ') && matches!(first.text, "0" | "1"))
            {
                cells.insert(0, heading.take(0));
            } else if matches!(first.text, "0" | "1") && !is_metadata(&cells) {
                return heading.fail(
                    "the next row has one cell more than this header, and may start with an index; \
                     name every column, an index as `id`",
                );
            }
        }
        let width = cells.len();
        let is_prose = separator == b' '
            && width > 2
            && cells[1..]
                .iter()
                .any(|c| names::is_word(c.text) && !c.text.ends_with(|c: char| c.is_ascii_digit()));
        let powers = powers(&cells);
        if !(2..=width).contains(&filled) || (is_prose && powers.is_none()) {
            return Ok(None);
        }
        let data_columns: Vec<_> = (0..width)
            .filter(|&c| names::is_data_heading(cells[c].text))
            .collect();
        let is_label = |&column: &usize| match &powers {
            Some(powers) => powers[column].is_none(),
            None if data_columns.len() == 1 && separator != b' ' => column != data_columns[0],
            None => {
                names::is_label_heading(cells[column].text)
                    || names::is_power_heading(cells[column].text)
            }
        };
        let mut columns: Vec<_> = (0..width).filter(|column| !is_label(column)).collect();
        if let ([_], Some(cell)) = (
            &columns[..],
            cells.iter().find(|c| names::is_power_heading(c.text)),
        ) {
            return cell.fail(format!(
                "a column of powers ({cell}) is not read; keep only the coefficients, \
                 constant term first and zeros included"
            ));
        }
        let fixes_order = powers
            .as_ref()
            .is_some_and(|p| !p.iter().flatten().is_sorted());
        if let Some(powers) = powers {
            columns.sort_by_key(|&column| powers[column]);
            if let Some(power) = (0..columns.len()).find(|&i| powers[columns[i]] != Some(i)) {
                return heading.fail(format!(
                    "the header needs exactly one column for power {power}"
                ));
            }
        }
        let matters = !columns.is_empty() && (fixes_order || columns.len() < width);
        Ok(matters.then_some(Self {
            separator,
            width,
            columns,
            fixes_order,
        }))
    }

    /// What the header changes, for the user.
    pub(super) fn describe(&self) -> String {
        let columns: Vec<_> = self
            .columns
            .iter()
            .take(12)
            .map(|c| (c + 1).to_string())
            .collect();
        let more = if self.columns.len() > columns.len() {
            ", …"
        } else {
            ""
        };
        format!(
            "following this header, only columns {}{more} are read, in that order",
            columns.join(", ")
        )
    }

    /// The row's coefficient cells, without empty ones at the end.
    fn select<'a>(&self, row: Span<'a>) -> Parsed<Vec<Span<'a>>> {
        let mut cells = row.split(self.separator);
        let named: Vec<_> = cells.by_ref().take(self.width).collect();
        if let Some(extra) = cells.find(|cell| !cell.unquote().text.is_empty()) {
            return extra.fail(format!("the header names only {} columns", self.width));
        }
        let absent = row.skip(row.text.len());
        let cell = |&column: &usize| named.get(column).copied().unwrap_or(absent);
        let mut selected: Vec<_> = self.columns.iter().map(cell).collect();
        while selected.len() > 1
            && selected
                .pop_if(|cell| cell.unquote().text.is_empty())
                .is_some()
        {}
        Ok(selected)
    }

    /// The cell that holds all of the row's data, if the table has one such column.
    pub(super) fn only_cell<'a>(&self, row: Span<'a>) -> Option<Parsed<Span<'a>>> {
        (self.columns.len() == 1).then(|| Ok(self.select(row)?[0]))
    }

    pub(super) fn read(&self, row: Span<'_>, options: Options) -> Parsed<Reading> {
        if let Some(cell) = self.only_cell(row) {
            return polynomial::read(cell?, options);
        }
        let mut list = List::new(options.round);
        for cell in self.select(row)? {
            list.push(cell, self.separator)?;
        }
        Reading::from_list(list, options.descending && !self.fixes_order)
    }
}
