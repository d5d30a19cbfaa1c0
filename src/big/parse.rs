//! Reading a number exactly from text.

use super::Rational;
use crate::{Error, Limit, Result};
use alloc::borrow::Cow;
use core::str::FromStr;
use dashu_int::IBig;

impl FromStr for Rational {
    type Err = Error;

    /// Reads a decimal or hexadecimal number, or a quotient of two, without spaces.
    fn from_str(text: &str) -> Result<Self> {
        if let Some(value) = short_decimal(text.as_bytes()) {
            return Ok(value);
        }
        let mut reader = Reader { text, position: 0 };
        let mut value = reader.number()?;
        if reader.eat(b"/") {
            value = Self::new(value, reader.number()?)?;
        }
        if reader.position < text.len() {
            return Err(reader.expected("the end of the number"));
        }
        Ok(value)
    }
}

/// A shortcut for the bulk of all numbers: up to 19 significant digits and a small exponent.
fn short_decimal(text: &[u8]) -> Option<Rational> {
    let (is_negative, text) = text
        .strip_prefix(b"-")
        .map_or((false, text), |rest| (true, rest));
    let mut mantissa = 0_u64;
    let mut digits = |text: &[u8]| {
        let mut count = 0;
        while let Some(digit @ 0..=9) = text.get(count).map(|byte| byte.wrapping_sub(b'0')) {
            // 10 · (10¹⁸ − 1) + 9 is below 2⁶⁴.
            mantissa = (mantissa < 10_u64.pow(18)).then(|| 10 * mantissa + u64::from(digit))?;
            count += 1;
        }
        Some(count)
    };
    let whole = digits(text).filter(|count| (1..=40).contains(count))?;
    let (places, rest) = match &text[whole..] {
        [b'.', fraction @ ..] => digits(fraction).map(|count| (count, &fraction[count..]))?,
        rest => (0, rest),
    };
    let exponent: i8 = match rest {
        [] => 0,
        [b'e' | b'E', exponent @ ..] => str::from_utf8(exponent).ok()?.parse().ok()?,
        _ => return None,
    };
    let exponent = i32::from(exponent) - i32::from(u8::try_from(places).ok()?);
    let scale = 10_u128.checked_pow(exponent.unsigned_abs())?;
    let signed = |value: u128| {
        if is_negative {
            -IBig::from(value)
        } else {
            IBig::from(value)
        }
    };
    Some(if exponent >= 0 {
        Rational::from_integer(signed(scale.checked_mul(mantissa.into())?))
    } else {
        Rational::from_parts(signed(mantissa.into()), scale.into())
    })
}

struct Reader<'a> {
    text: &'a str,
    position: usize,
}

impl<'a> Reader<'a> {
    fn expected(&self, expected: &'static str) -> Error {
        Error::Syntax {
            position: self.position,
            expected,
        }
    }

    fn rest(&self) -> &'a [u8] {
        &self.text.as_bytes()[self.position..]
    }

    fn eat(&mut self, token: &[u8]) -> bool {
        let found = self
            .rest()
            .get(..token.len())
            .is_some_and(|s| s.eq_ignore_ascii_case(token));
        self.position += if found { token.len() } else { 0 };
        found
    }

    fn is_negative(&mut self) -> bool {
        !self.eat(b"+") && self.eat(b"-")
    }

    fn digits(&mut self, radix: u32) -> &'a str {
        let start = self.position;
        let is_digit =
            |byte: &&u8| byte.is_ascii_digit() || (radix == 16 && byte.is_ascii_hexdigit());
        self.position += self.rest().iter().take_while(is_digit).count();
        &self.text[start..self.position]
    }

    fn exponent(&mut self) -> Result<i64> {
        let negative = self.is_negative();
        let digits = self.digits(10);
        if digits.is_empty() {
            return Err(self.expected("the digits of an exponent"));
        }
        let magnitude = digits.parse().unwrap_or(u64::MAX);
        Limit::Exponent.check(magnitude)?;
        Ok(if negative {
            -(magnitude as i64)
        } else {
            magnitude as i64
        })
    }

    fn number(&mut self) -> Result<Rational> {
        let negative = self.is_negative();
        let (radix, marker) = if self.eat(b"0x") {
            (16, b"p")
        } else {
            (10, b"e")
        };
        let whole = self.digits(radix);
        let fraction = if self.eat(b".") {
            self.digits(radix)
        } else {
            ""
        };
        Limit::Digits.check((whole.len() + fraction.len()) as u64)?;
        let digits = match fraction {
            "" => Cow::from(whole),
            _ => [whole, fraction].concat().into(),
        };
        let magnitude =
            IBig::from_str_radix(&digits, radix).map_err(|_| self.expected("a digit"))?;
        let mantissa = if negative { -magnitude } else { magnitude };
        let exponent = if self.eat(marker) {
            self.exponent()?
        } else {
            0
        };
        if radix == 16 {
            return Ok(Rational::from_dyadic(
                mantissa,
                exponent - 4 * fraction.len() as i64,
            ));
        }
        Ok(Rational::from_decimal(
            mantissa,
            exponent - fraction.len() as i64,
        ))
    }
}
