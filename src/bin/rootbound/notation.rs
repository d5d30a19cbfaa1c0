//! How numbers are written: rounded outward for people, and to round-trip in JSON.

use rootbound::{Constant, EFloat64, Rational, Rounding};
use std::fmt::{self, Display};

/// Enough to tell any two doubles apart.
const F64_DIGITS: usize = 17;

/// The most digits with which a number is echoed in full.
const ECHO_DIGITS: usize = 40;

/// The most items with which a list is echoed in full.
const ECHO_ITEMS: usize = 48;

/// Bounds as `[lo, hi]`, or as one number if they agree.
pub(crate) fn between(lo: &str, hi: &str) -> String {
    if lo == hi {
        lo.into()
    } else {
        format!("[{lo}, {hi}]")
    }
}

/// An enclosure rounded outward.
pub(crate) fn outward(enclosure: EFloat64) -> String {
    outward_to(enclosure, F64_DIGITS)
}

pub(crate) fn outward_to(enclosure: EFloat64, digits: usize) -> String {
    let bound = |value: f64, rounding| match Rational::try_from(value) {
        Ok(exact) => exact.to_decimal(digits, rounding),
        Err(_) => value.to_string(),
    };
    between(
        &bound(enclosure.lo(), Rounding::Down),
        &bound(enclosure.hi(), Rounding::Up),
    )
}

/// A short label for a narrow enclosure, marked with `≈` unless it is exact.
pub(crate) fn approximately(enclosure: EFloat64) -> String {
    let bounds = outward_to(enclosure, 4);
    match Rational::try_from(enclosure.mid()) {
        Ok(middle) if bounds.starts_with('[') => {
            format!("≈ {}", middle.to_decimal(4, Rounding::Nearest))
        }
        _ => bounds,
    }
}

/// `t = 0.5` or `t ≈ 0.3333`.
pub(crate) fn equation(name: &str, enclosure: EFloat64) -> String {
    let value = approximately(enclosure);
    let equals = if value.starts_with('≈') { "" } else { "= " };
    format!("{name} {equals}{value}")
}

pub(crate) fn parameters(s: EFloat64, t: EFloat64) -> String {
    format!("{}, {}", equation("s", s), equation("t", t))
}

/// An exact number as a decimal or a fraction, or its first digits and `…` if both are long.
pub(crate) fn exact(number: &Rational) -> String {
    if number.is_integer() && number.bit_size() <= 64 {
        return number.to_string();
    }
    let decimal = number.to_decimal(ECHO_DIGITS, Rounding::Down);
    if decimal == number.to_decimal(ECHO_DIGITS, Rounding::Up) {
        return decimal;
    }
    let is_double = Rational::try_from(number.to_f64(Rounding::Nearest)).as_ref() == Ok(number);
    if !is_double && number.bit_size() <= 3 * ECHO_DIGITS as u64 {
        return number.to_string();
    }
    let toward_zero = if *number < Rational::ZERO {
        Rounding::Up
    } else {
        Rounding::Down
    };
    let start = number.to_decimal(F64_DIGITS + 3, toward_zero);
    let (digits, exponent) = start.split_at(start.find('e').unwrap_or(start.len()));
    let point = if digits.contains('.') { "" } else { ".0" };
    format!("{digits}{point}…{exponent}")
}

pub(crate) fn value(value: &Constant) -> String {
    let (lo, hi) = value.bounds();
    value
        .exact()
        .map_or_else(|| format!("[{}, {}]", exact(lo), exact(hi)), exact)
}

/// Each item as `show` writes it, with `gap` in place of the middle of a long list.
pub(crate) fn abridged<T>(
    items: &[T],
    gap: impl Fn(usize) -> String,
    show: impl Fn(&T) -> String,
) -> Vec<String> {
    if items.len() <= ECHO_ITEMS {
        return items.iter().map(show).collect();
    }
    let kept = 6;
    let (head, tail) = (&items[..kept], &items[items.len() - kept..]);
    let shown = head.iter().map(&show).chain([gap(items.len() - 2 * kept)]);
    shown.chain(tail.iter().map(&show)).collect()
}

/// `no cusps`, `1 cusp` or `2 cusps`.
pub(crate) fn counted(count: usize, noun: &str) -> String {
    match count {
        0 => format!("no {noun}s"),
        1 => format!("1 {noun}"),
        _ => format!("{count} {noun}s"),
    }
}

/// A value that displays as JSON.
pub(crate) struct Json<T>(pub(crate) T);

impl Display for Json<f64> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Adding zero turns −0 into 0.
        match serde_json::Number::from_f64(self.0 + 0.0) {
            Some(number) => number.fmt(f),
            None => write!(f, "\"{}\"", self.0),
        }
    }
}

impl Display for Json<EFloat64> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "[{},{}]", Json(self.0.lo()), Json(self.0.hi()))
    }
}

impl Display for Json<[EFloat64; 2]> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "[{},{}]", Json(self.0[0]), Json(self.0[1]))
    }
}

impl Display for Json<&str> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        serde_json::Value::from(self.0).fmt(f)
    }
}

/// A JSON array of items that display as JSON.
pub(crate) struct JsonArray<I>(pub(crate) I);

impl<I: Iterator<Item: Display> + Clone> Display for JsonArray<I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("[")?;
        for (index, item) in self.0.clone().enumerate() {
            if index > 0 {
                f.write_str(",")?;
            }
            item.fmt(f)?;
        }
        f.write_str("]")
    }
}
