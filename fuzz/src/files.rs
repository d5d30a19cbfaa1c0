//! Any bytes as the command line's input: a file of polynomials, a curve, an SVG path or a number.

use crate::input::{self, Entry, InputError, Options, PolynomialFile, Value};
use crate::numbers::{has_slow_exponent, reference};
use crate::query::theirs;

/// Whatever is accepted is well formed, a plain list means what it says, and neither the encoding
/// nor the line ends change the result.
pub fn files(data: &[u8]) {
    // Without its zero bytes, UTF-16 shows its exponents too.
    let glimpse = String::from_utf8_lossy(data).replace('\0', "");
    if has_slow_exponent(&glimpse) || has_slow_powers(&glimpse) {
        return;
    }
    let options = Options {
        descending: data.len() % 2 == 1,
        round: data.len() % 4 > 1,
    };
    let read = read_file(data, options);
    let curve = read_curve(data, options);
    let Ok(text) = str::from_utf8(data) else {
        return;
    };
    if let (Ok(number), Some(expected)) = (input::number(text, false), reference(text)) {
        assert_eq!(theirs(&number), expected);
    }
    let plain: Option<Vec<_>> = text.split(' ').map(reference).collect();
    if let (Ok(list), Some(expected)) = (input::polynomial(text, Options::default()), plain) {
        assert_eq!(
            list.values
                .iter()
                .map(|value| theirs(value.exact().unwrap()))
                .collect::<Vec<_>>(),
            expected
        );
    }
    if !text.contains(['\0', '\r', '\u{feff}']) {
        let windows = format!("\u{feff}{}", text.replace('\n', "\r\n"));
        let utf16: Vec<u8> = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
        for bytes in [windows.as_bytes(), &utf16] {
            assert_eq!(read_file(bytes, options), read);
            assert_eq!(read_curve(bytes, options), curve);
        }
    }
}

/// Whether the powers, were they nested, would be within the limits yet take long to multiply out.
fn has_slow_powers(text: &str) -> bool {
    let superscripts = text
        .split(|c| !"⁰¹²³⁴⁵⁶⁷⁸⁹".contains(c))
        .map(|run| 10_f64.powi(run.chars().count() as i32));
    let text = text.replace("**", "^");
    let exponent = |rest: &str| {
        let digits = rest
            .split(|c: char| !c.is_ascii_digit())
            .next()
            .unwrap_or_default();
        digits.parse().map_or(100.0, |n: f64| {
            if rest[digits.len()..].starts_with(['e', 'E', '.', 'x']) {
                n.max(1e3)
            } else {
                n.max(1.0)
            }
        })
    };
    let factors: Vec<f64> = text
        .split('^')
        .skip(1)
        .map(exponent)
        .chain(superscripts)
        .collect();
    factors
        .iter()
        .filter(|&&factor| factor <= 1e7)
        .product::<f64>()
        > 2000.0
}

fn assert_well_formed<'a>(values: impl IntoIterator<Item = &'a Value>) {
    let bounds: Vec<_> = values.into_iter().map(Value::bounds).collect();
    assert!(!bounds.is_empty() && bounds.iter().all(|(lo, hi)| lo <= hi));
}

/// The place of an error, which must lie within the input.
fn place(error: &InputError, bytes: &[u8]) -> (usize, usize) {
    let within = 1..=bytes.len() + 1;
    assert!(
        within.contains(&error.line) && within.contains(&error.column) && !error.message.is_empty(),
        "{error:?}"
    );
    (error.line, error.column)
}

type Outcome<T> = Result<T, (usize, usize)>;

fn read_file(bytes: &[u8], options: Options) -> Vec<Outcome<(usize, Vec<Value>)>> {
    let outcome = |entry| match entry {
        Entry::Read { line, value } => {
            assert_well_formed(&value.values);
            Some(Ok((line, value.values)))
        }
        Entry::Refused(error) => Some(Err(place(&error, bytes))),
        Entry::Note { .. } => None,
    };
    PolynomialFile::new(bytes, options)
        .filter_map(outcome)
        .collect()
}

fn read_curve(bytes: &[u8], options: Options) -> Outcome<Vec<input::Segment>> {
    let segments = input::curve(bytes, options.round)
        .map_err(|error| place(&error, bytes))?
        .segments;
    assert!(!segments.is_empty());
    segments
        .iter()
        .for_each(|segment| assert_well_formed(segment.iter().flatten()));
    Ok(segments)
}
