//! Lists of numbers, as people type them and as spreadsheets, Python and MATLAB print them.

use super::span::{Parsed, Span};
use rootbound::{Constant, ConstantList};
use std::borrow::Cow;

/// A list whose entries are compiled, but not yet evaluated.
pub(super) struct List<'a> {
    constants: ConstantList,
    entries: Vec<Span<'a>>,
    round: bool,
    /// A factor common to all entries.
    pub(super) scale: Option<Span<'a>>,
}

impl<'a> List<'a> {
    pub(super) fn new(round: bool) -> Self {
        Self {
            constants: ConstantList::new(),
            entries: Vec::new(),
            round,
            scale: None,
        }
    }

    pub(super) fn len(&self) -> usize {
        self.entries.len()
    }

    pub(super) fn evaluate(self) -> Parsed<Vec<Constant>> {
        let values = self.constants.evaluate().zip(self.entries);
        values
            .map(|(value, entry)| {
                let value = value.map_err(|error| entry.place(&error))?;
                if !self.round {
                    return Ok(value);
                }
                value.to_nearest_f64().ok_or_else(|| {
                    entry.fault("this number is too large for --f64: it rounds to infinity")
                })
            })
            .collect()
    }

    /// Adds the entries of `text`, which was between brackets if `in_brackets`.
    pub(super) fn extend(&mut self, text: Span<'a>, in_brackets: bool) -> Parsed<()> {
        let separator = separator(text, in_brackets);
        let entries = text.trim_separators();
        if !in_brackets {
            check_empty_tab_cells(text.take(entries.range().end - text.offset))?;
        }
        match separator {
            b',' if !in_brackets => check_comma_roles(entries)?,
            b';' | b'\t' => check_decimal_commas(entries, separator, in_brackets)?,
            _ => {}
        }
        let mut continuation = None;
        for cell in entries.split(separator) {
            let cell = match cell.text.find("...") {
                // MATLAB's mark that a line goes on.
                Some(0) if continues_line(entries, cell) => {
                    continuation = Some(cell);
                    match cell.skip(3).trim() {
                        rest if rest.text.is_empty() => continue,
                        rest => rest,
                    }
                }
                Some(at) => return abbreviated(cell.skip(at)),
                None => cell,
            };
            self.push(cell, separator)?;
        }
        match continuation {
            // NumPy keeps three entries on each side of its ellipsis, and may break the line there.
            Some(dots) if self.len() == 6 => abbreviated(dots),
            _ => Ok(()),
        }
    }

    /// Adds one cell from a row with this separator.
    pub(super) fn push(&mut self, cell: Span<'a>, separator: u8) -> Parsed<()> {
        let is_quoted = cell.quoted().is_some();
        let entry = cell.unquote();
        if entry.text.is_empty() {
            return cell.fail("a cell is empty; write 0 for a zero");
        }
        if matches!(entry.text, "-" | "+") {
            return cell.fail(
                "a sign stands alone: in a list it must touch its number, \
                 and an expression needs a variable",
            );
        }
        let decimal_comma = (is_quoted || b";\t".contains(&separator)) && has_tight_comma(entry);
        // Where semicolons separate, the comma is the decimal mark. Elsewhere it may be either.
        if decimal_comma
            && groups_thousands(entry.text)
            && (separator != b';' || entry.text.contains('.'))
        {
            return entry.fail(format!(
                "the comma in {entry} may group thousands or mark decimals; \
                 remove it or write a point"
            ));
        }
        let (entry, divisor) = unwrap_entry(entry)?;
        let mut text = Cow::from(entry.text);
        if decimal_comma && let Some(comma) = entry.find_outer(b',') {
            text.to_mut().replace_range(comma..=comma, ".");
        }
        if let Some(divisor) = divisor {
            text = format!("{text}/({})", divisor.text).into();
        }
        if let Some(scale) = self.scale {
            text = format!("{text}*{}", scale.text).into();
        }
        self.constants
            .push(&text)
            .map_err(|error| entry.place(&error))?;
        self.entries.push(entry);
        Ok(())
    }
}

/// The number within a constructor or a column's row, and the divisor of a `Fraction(a, b)`.
fn unwrap_entry(entry: Span<'_>) -> Parsed<(Span<'_>, Option<Span<'_>>)> {
    if !entry.text.ends_with([')', ']']) {
        return Ok((entry, None));
    }
    match (entry.bracketed(), entry.call()) {
        (Some((b'[', inner)), _) => match inner.split(b',').count() {
            2 => Ok((entry, None)),
            1 if inner.split(b' ').count() == 1 && !inner.text.contains(';') => Ok((inner, None)),
            _ => entry.fail(
                "a list within a list must be an interval [lo, hi]; \
                 write a matrix with one polynomial a line",
            ),
        },
        (Some((b'(', inner)), _) if inner.text.trim().parse::<f64>().is_ok_and(|v| v > 0.0) => {
            entry.fail(format!(
                "{entry} may be a negative number as accountants write it; drop the brackets"
            ))
        }
        (_, Some(("Fraction" | "Rational" | "mpq", arguments))) => {
            Ok(match arguments.find_outer(b',') {
                Some(comma) => (arguments.take(comma), Some(arguments.skip(comma + 1))),
                None => (arguments.unquote(), None),
            })
        }
        (_, Some((name, argument))) if is_scalar_type(name) => Ok((argument.unquote(), None)),
        _ => Ok((entry, None)),
    }
}

/// A shortcut for the bulk of large files: a few plain decimals with one separator between them.
/// It gives what [`List`] would, and leaves to it any row that needs a check or an estimate.
pub(super) fn plain_numbers(row: &str, round: bool) -> Option<Vec<Constant>> {
    const LONGEST_ROW: usize = 4096;
    if row.len() > LONGEST_ROW {
        return None;
    }
    let gap = row.bytes().position(|b| b == b',' || b == b' ')?;
    let separator = char::from(row.as_bytes()[gap]);
    let padding = usize::from(row[gap..].starts_with(", "));
    let number = |(index, cell): (usize, &str)| {
        let cell = if index > 0 && padding > 0 {
            cell.strip_prefix(' ')?
        } else {
            cell
        };
        let unsigned = cell.strip_prefix('-').unwrap_or(cell);
        let exponent_length = unsigned.bytes().skip_while(|b| !b"eE".contains(b)).count();
        let is_plain = unsigned
            .bytes()
            .all(|b| b.is_ascii_digit() || b".eE+-".contains(&b))
            && !unsigned.starts_with(['+', '-'])
            && exponent_length <= "e-300".len()
            && !matches!(unsigned.as_bytes(), [b'0', b'0'..=b'9', ..]);
        let value = Constant::Exact(is_plain.then(|| cell.parse().ok())??);
        if round {
            value.to_nearest_f64()
        } else {
            Some(value)
        }
    };
    row.split(separator).enumerate().map(number).collect()
}

fn is_scalar_type(name: &str) -> bool {
    let family = name.trim_end_matches(|c: char| c.is_ascii_digit());
    matches!(family, "float" | "int" | "uint" | "Decimal" | "mpf" | "mpz")
}

/// What separates the cells of a row: `;`, a tab, `,`, or a space for any white space.
pub(super) fn separator(row: Span<'_>, in_brackets: bool) -> u8 {
    let cells = row.trim_separators();
    let [mut commas, mut loose_commas, mut semicolons, mut tabs] = [0; 4];
    for (at, byte) in cells.outer() {
        match byte {
            b',' => {
                commas += 1;
                loose_commas += usize::from(!is_tight(cells, at));
            }
            b';' => semicolons += 1,
            b'\t' => tabs += 1,
            _ => {}
        }
    }
    let ends_in_semicolon = row.text.trim_ascii_end().ends_with(';');
    let is_one_decimal = ends_in_semicolon && is_comma_decimal(cells.text);
    if semicolons > 0 || is_one_decimal {
        b';'
    } else if commas == 0 {
        b' '
    } else if tabs > 0 && loose_commas == 0 && !in_brackets {
        b'\t'
    } else {
        b','
    }
}

/// Whether the byte at `at` has a digit on each side.
fn is_tight(text: Span<'_>, at: usize) -> bool {
    let is_digit = |index: usize| {
        text.text
            .as_bytes()
            .get(index)
            .is_some_and(u8::is_ascii_digit)
    };
    at > 0 && is_digit(at - 1) && is_digit(at + 1)
}

fn has_tight_comma(cell: Span<'_>) -> bool {
    cell.find_outer(b',').is_some_and(|at| is_tight(cell, at))
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|b| b.is_ascii_digit())
}

/// Whether this could be a number with a decimal comma, such as `-1,5` or `1,5E-03`.
pub(super) fn is_comma_decimal(text: &str) -> bool {
    let unsigned = text.trim_start_matches(['+', '-']);
    unsigned.split_once(',').is_some_and(|(whole, rest)| {
        let (fraction, exponent) = rest.split_once(['e', 'E']).unwrap_or((rest, "0"));
        is_digits(whole)
            && is_digits(fraction)
            && is_digits(exponent.trim_start_matches(['+', '-']))
    })
}

/// Whether this could be a number such as `1,234` or `-12,345,678.9`.
pub(super) fn groups_thousands(text: &str) -> bool {
    let unsigned = text.trim_start_matches(['+', '-']);
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, "0"));
    whole.split_once(',').is_some_and(|(head, groups)| {
        (is_digits(head) && head.len() <= 3 && !head.starts_with('0') && is_digits(fraction))
            && groups.split(',').all(|g| g.len() == 3 && is_digits(g))
    })
}

/// Refuses a row in which only some of the commas seem to separate.
fn check_comma_roles(row: Span<'_>) -> Parsed<()> {
    let is_spaced = row.text.contains([' ', '\t']);
    let words = || row.split(b' ').map(Span::trim_separators);
    let is_number = |word: Span<'_>| is_comma_decimal(word.text) || groups_thousands(word.text);
    let suspect = if is_spaced && words().all(|word| is_number(word) || !has_tight_comma(word)) {
        words().find(|&word| is_number(word))
    } else {
        None
    };
    // Nobody writes a coefficient as 05 or 000.
    let padded = || {
        row.split(b',').find(|cell| {
            matches!(cell.text.as_bytes(), [b'0', b'0'..=b'9', ..])
                && cell.offset > row.offset
                && is_tight(row, cell.offset - row.offset - 1)
        })
    };
    match suspect.or_else(padded) {
        Some(place) => place.fail(format!(
            "the comma at {place} may be a decimal comma, group thousands or separate two \
             coefficients; write decimals with a point, or separate with semicolons"
        )),
        None => Ok(()),
    }
}

fn check_decimal_commas(row: Span<'_>, separator: u8, in_brackets: bool) -> Parsed<()> {
    let Some(decimal) = row.split(separator).find(|&cell| has_tight_comma(cell)) else {
        return Ok(());
    };
    if in_brackets {
        return decimal.fail(format!(
            "{decimal} may be a matrix row or have a decimal comma; \
             write one polynomial a line, and decimals with a point"
        ));
    }
    match row.split(separator).find(|cell| cell.text.contains('.')) {
        Some(cell) => cell.fail(format!(
            "this row has decimal commas, so the point in {cell} may group thousands; \
             use one decimal mark and no grouping"
        )),
        None => Ok(()),
    }
}

/// Runs of white space are one separator, but two tabs in a row hide an empty cell.
fn check_empty_tab_cells(row: Span<'_>) -> Parsed<()> {
    if !row.trim().text.contains('\t') || row.find_outer(b',').is_some() {
        return Ok(());
    }
    match row.split(b'\t').find(|cell| cell.text.is_empty()) {
        Some(cell) => cell.fail("a cell before this tab is empty; write 0, or remove the tab"),
        None => Ok(()),
    }
}

fn continues_line(row: Span<'_>, dots: Span<'_>) -> bool {
    let rest = row.skip(dots.offset - row.offset + 3).text;
    rest.trim_start_matches([' ', '\t']).starts_with('\n')
}

fn abbreviated<T>(dots: Span<'_>) -> Parsed<T> {
    dots.fail("`...` stands for entries that were left out; print the whole list (NumPy: tolist())")
}
