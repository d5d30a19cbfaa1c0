//! Reading a number exactly from text.

use super::Rational;
use crate::{Error, Limit, Result};
use alloc::string::String;
use core::str::FromStr;
use dashu_int::IBig;

impl FromStr for Rational {
    type Err = Error;

    /// Reads a decimal or hexadecimal number, or a quotient of two, without spaces.
    fn from_str(text: &str) -> Result<Self> {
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
        self.position += self
            .rest()
            .iter()
            .take_while(|&&b| char::from(b).is_digit(radix))
            .count();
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
        let digits: String = [whole, fraction].concat();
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
