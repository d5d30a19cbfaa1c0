//! Each number is stored as one string of exact text.
//!
//! So nothing depends on how a format writes floats or infinities, on whether it describes itself,
//! or on whether it calls itself human-readable.

use crate::{DecoratedEFloat64, EFloat64, Error, Limit, Rational};
use alloc::format;
use alloc::string::ToString;
use core::{fmt, marker::PhantomData, str::FromStr};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

/// The `{:x}` text, such as `"[0x1p+0, 0x1.8p+1]"`.
impl Serialize for EFloat64 {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&format!("{self:x}"))
    }
}

/// The `{:x}` text, such as `"[0x1p+0, 0x1.8p+1]_com"`.
impl Serialize for DecoratedEFloat64 {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&format!("{self:x}"))
    }
}

/// The `{}` text, such as `"-2/3"`. A number too long to be read back is an error.
impl Serialize for Rational {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let text = self.to_string();
        for digits in text.trim_start_matches('-').split('/') {
            Limit::Digits
                .check(digits.len() as u64)
                .map_err(ser::Error::custom)?;
        }
        serializer.serialize_str(&text)
    }
}

struct Text<T>(&'static str, PhantomData<T>);

impl<T: FromStr<Err = Error>> de::Visitor<'_> for Text<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a string that holds {}", self.0)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        text.parse()
            .map_err(|error| E::custom(format_args!("not {}: {error}", self.0)))
    }
}

macro_rules! deserialize {
    ($($Type:ty: $what:literal),*) => {$(
        /// Any string that `parse` reads.
        impl<'de> Deserialize<'de> for $Type {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                // Asked for a borrowed string, a format may refuse one longer than its buffer.
                deserializer.deserialize_string(Text($what, PhantomData))
            }
        }
    )*};
}
deserialize!(EFloat64: "an interval", DecoratedEFloat64: "a decorated interval");
deserialize!(Rational: "a rational number");
