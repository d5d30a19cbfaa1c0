//! Reading the interval literals of IEEE 1788.1.

use super::{DecoratedEFloat64, Decoration, EFloat64};
use crate::{Error, Rational, Result};
use alloc::format;
use core::str::FromStr;

impl FromStr for EFloat64 {
    type Err = Error;

    /// The tightest interval around what the text means exactly. Case does not matter.
    ///
    /// | text | meaning |
    /// |---|---|
    /// | `0.1`, `[2/3]`, `0x1.8p-3` | one number, as [`Rational`] reads it |
    /// | `[1, 2.5]` | two bounds |
    /// | `[1, inf]`, `[1,]`, `[entire]` | unbounded |
    /// | `[empty]`, `[]` | the empty set |
    /// | `3.56?1`, `3.56?`, `3.56?1e2` | ± 1 or ½ in the last place; the exponent scales both |
    /// | `3.56?1u`, `3.56?1d`, `3.56??u` | upwards only, downwards only, without end |
    ///
    /// Bounds in the wrong order are an error, unless both lie between the same two floats.
    ///
    /// ```
    /// use rootbound::EFloat64;
    /// let tenth: EFloat64 = "0.1".parse()?;
    /// assert_eq!((tenth.lo(), tenth.hi()), (0.1_f64.next_down(), 0.1));
    /// assert_eq!("3.56?1e2".parse(), EFloat64::new(355.0, 357.0));
    /// # Ok::<(), rootbound::Error>(())
    /// ```
    fn from_str(text: &str) -> Result<Self> {
        Ok(Span { text, start: 0 }.trim().interval()?.enclosure)
    }
}

impl FromStr for DecoratedEFloat64 {
    type Err = Error;

    /// Reads `[nai]`, or an [`EFloat64`] with an optional `_com`, `_dac`, `_def` or `_trv`.
    fn from_str(text: &str) -> Result<Self> {
        let whole = Span { text, start: 0 }.trim();
        if whole.bracketed().is_ok_and(|inner| inner.is(&["nai"])) {
            return Ok(Self::NAI);
        }
        let Some((bare, suffix)) = whole.split('_') else {
            return Ok(whole.interval()?.enclosure.into());
        };
        let Literal { enclosure, best } = bare.interval()?;
        Decoration::OF_INTERVALS
            .into_iter()
            .find(|&decoration| suffix.is(&[decoration.name()]) && decoration <= best)
            .map(|decoration| Self::with_decoration(enclosure, decoration))
            .ok_or(suffix.expected(Decoration::FITTING))
    }
}

struct Literal {
    enclosure: EFloat64,
    /// The strongest decoration of the exact interval, which may be bounded when its enclosure is not.
    best: Decoration,
}

impl Literal {
    /// From exact bounds, where `None` is infinite.
    fn new(lo: Option<&Rational>, hi: Option<&Rational>) -> Result<Self> {
        let [first, last] = [lo, hi].map(|bound| bound.map_or(EFloat64::ENTIRE, EFloat64::from));
        // The standard's test vectors accept bounds whose order no float can tell.
        if lo.zip(hi).is_some_and(|(lo, hi)| lo > hi) && !(first == last && first.is_bounded()) {
            return Err(Error::ReversedInterval);
        }
        Ok(Self {
            enclosure: EFloat64::from_bounds(first.lo(), last.hi()),
            best: if lo.and(hi).is_some() {
                Decoration::Com
            } else {
                Decoration::Dac
            },
        })
    }
}

/// A part of the text that knows where it starts, for the sake of errors.
#[derive(Clone, Copy)]
struct Span<'a> {
    text: &'a str,
    start: usize,
}

impl Span<'_> {
    fn expected(self, expected: &'static str) -> Error {
        Error::Syntax {
            position: self.start,
            expected,
        }
    }

    fn split_at(self, at: usize) -> (Self, Self) {
        let (head, tail) = self.text.split_at(at);
        (
            Self { text: head, ..self },
            Self {
                text: tail,
                start: self.start + at,
            },
        )
    }

    fn split(self, separator: char) -> Option<(Self, Self)> {
        let (head, rest) = self.split_at(self.text.find(separator)?);
        Some((head, rest.split_at(separator.len_utf8()).1))
    }

    fn take_while(self, keep: impl Fn(char) -> bool) -> (Self, Self) {
        self.split_at(self.text.find(|c| !keep(c)).unwrap_or(self.text.len()))
    }

    /// Splits off the first character if it is one of `options`.
    fn take_one_of(self, options: &[char]) -> (Self, Self) {
        self.split_at(usize::from(self.text.starts_with(options)))
    }

    fn trim(self) -> Self {
        let rest = self.take_while(char::is_whitespace).1;
        Self {
            text: rest.text.trim_end(),
            ..rest
        }
    }

    fn is(self, words: &[&str]) -> bool {
        words
            .iter()
            .any(|word| self.text.eq_ignore_ascii_case(word))
    }

    fn finish(self) -> Result<()> {
        if self.text.is_empty() {
            Ok(())
        } else {
            Err(self.expected("the end of the interval"))
        }
    }

    fn bracketed(self) -> Result<Self> {
        let (open, rest) = self.take_one_of(&['[']);
        let (inner, rest) = rest.take_while(|c| c != ']');
        let (close, rest) = rest.take_one_of(&[']']);
        if open.text.is_empty() {
            return Err(open.expected("`[`"));
        }
        if close.text.is_empty() {
            return Err(close.expected("`]`"));
        }
        rest.finish().map(|()| inner.trim())
    }

    fn number(self) -> Result<Rational> {
        self.text.parse().map_err(|error| match error {
            Error::Syntax { position, expected } => Error::Syntax {
                position: self.start + position,
                expected,
            },
            other => other,
        })
    }

    /// A bound, or `None` if it is left out or is the infinity on its own side.
    fn bound(self, negative: bool) -> Result<Option<Rational>> {
        let (sign, magnitude) = self.take_one_of(&['+', '-']);
        if self.text.is_empty() {
            Ok(None)
        } else if !magnitude.is(&["inf", "infinity"]) {
            self.number().map(Some)
        } else if sign.is(&["-"]) == negative {
            Ok(None)
        } else {
            Err(Error::InvalidInterval)
        }
    }

    fn interval(self) -> Result<Literal> {
        let point = |span: Self| {
            let value = span.number()?;
            Literal::new(Some(&value), Some(&value))
        };
        if !self.text.starts_with('[') {
            return self
                .split('?')
                .map_or_else(|| point(self), |(center, rest)| center.uncertain(rest));
        }
        let inner = self.bracketed()?;
        if let Some((lo, hi)) = inner.split(',') {
            Literal::new(
                lo.trim().bound(true)?.as_ref(),
                hi.trim().bound(false)?.as_ref(),
            )
        } else if inner.is(&["", "empty"]) {
            Ok(Literal {
                enclosure: EFloat64::EMPTY,
                best: Decoration::Trv,
            })
        } else if inner.is(&["entire"]) {
            Literal::new(None, None)
        } else {
            point(inner)
        }
    }

    /// The uncertain form, from its centre and what follows the question mark.
    fn uncertain(self, rest: Self) -> Result<Literal> {
        let unsigned = self.take_one_of(&['+', '-']).1;
        let stray = unsigned.take_while(|c| c.is_ascii_digit() || c == '.').1;
        if !stray.text.is_empty() {
            return Err(stray.expected("a decimal digit or `?`"));
        }
        let center = self.number()?;
        let (endless, rest) = rest.take_one_of(&['?']);
        let (units, rest) = rest.take_while(|c| c.is_ascii_digit() && endless.text.is_empty());
        let (direction, rest) = rest.take_one_of(&['u', 'U', 'd', 'D']);
        if !rest.text.starts_with(['e', 'E']) {
            rest.finish()?;
        }
        if let Some((_, stray)) = rest.split('/') {
            return Err(stray.expected("an exponent without `/`"));
        }
        let scale = Span {
            text: &format!("1{}", rest.text),
            start: rest.start - 1,
        }
        .number()?;
        let places = self
            .split('.')
            .map_or(0, |(_, fraction)| fraction.text.len());
        let units = if units.text.is_empty() {
            "0.5"
        } else {
            units.text
        };
        let radius: Rational = format!("{units}e-{places}").parse()?;
        let bound = |offset: Rational, closed_by: &str| {
            if direction.is(&[closed_by]) {
                Some(&center * &scale)
            } else {
                endless.text.is_empty().then(|| (&center + offset) * &scale)
            }
        };
        Literal::new(bound(-&radius, "u").as_ref(), bound(radius, "d").as_ref())
    }
}
