//! The stored form: `{"monomial": [c₀, c₁, …]}` or `{"bernstein": [a₀, a₁, …]}`.
//!
//! The key keeps one basis from being read as the other. A point is a list of coordinates.

use super::{BernsteinPolynomial, Coefficient, Polynomial};
use crate::Limit;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use core::marker::PhantomData;
use serde::de::{self, DeserializeSeed, MapAccess, SeqAccess, Visitor};
use serde::ser::SerializeMap;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// The scalars of one coefficient, as a list if they are a point.
pub(crate) struct Stored<T>(pub(crate) T);

impl<T: Coefficient<Scalar: Serialize>> Serialize for Stored<&T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if T::IS_POINT {
            self.0.components().serialize(serializer)
        } else {
            self.0.components()[0].serialize(serializer)
        }
    }
}

impl<'de, T: Coefficient<Scalar: Deserialize<'de>>> Deserialize<'de> for Stored<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let scalars = if T::IS_POINT {
            AtMost(T::DIMENSION, PhantomData).deserialize(deserializer)?
        } else {
            alloc::vec![T::Scalar::deserialize(deserializer)?]
        };
        if scalars.len() < T::DIMENSION {
            return Err(de::Error::invalid_length(
                scalars.len(),
                &"every coordinate",
            ));
        }
        Ok(Self(T::from_components(|axis| scalars[axis].clone())))
    }
}

/// Reads a list, and stops as soon as it is too long.
struct AtMost<T>(usize, PhantomData<T>);

impl<'de, T: Deserialize<'de>> DeserializeSeed<'de> for AtMost<T> {
    type Value = Vec<T>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Vec<T>, D::Error> {
        deserializer.deserialize_seq(self)
    }
}

impl<'de, T: Deserialize<'de>> Visitor<'de> for AtMost<T> {
    type Value = Vec<T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a list of at most {} items", self.0)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Vec<T>, A::Error> {
        let mut items = Vec::new();
        while let Some(item) = list.next_element()? {
            if items.len() == self.0 {
                return Err(de::Error::invalid_length(self.0 + 1, &self));
            }
            items.push(item);
        }
        Ok(items)
    }
}

/// Reads a map whose only key is this name of a basis.
struct Keyed<T>(&'static str, PhantomData<T>);

impl<'de, T: Deserialize<'de>> Visitor<'de> for Keyed<T> {
    type Value = Vec<T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a map with the one key \"{}\"", self.0)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Vec<T>, A::Error> {
        let unexpected = |key: &str| de::Error::invalid_value(de::Unexpected::Str(key), &self);
        match map.next_key::<String>()? {
            Some(key) if key == self.0 => {}
            Some(key) => return Err(unexpected(&key)),
            None => return Err(de::Error::missing_field(self.0)),
        }
        let most = Limit::Degree.value() as usize + 1;
        let coefficients = map.next_value_seed(AtMost(most, PhantomData))?;
        match map.next_key::<String>()? {
            Some(key) => Err(unexpected(&key)),
            None => Ok(coefficients),
        }
    }
}

macro_rules! stored_as {
    ($Type:ident, $key:literal) => {
        #[doc = concat!("Stored as `{\"", $key, "\": [..]}`, index 0 first. Unbounded intervals")]
        /// are refused, as they could not be read back.
        impl<T: Coefficient<Scalar: Serialize>> Serialize for $Type<T> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                super::check_finite(&self.coefficients).map_err(serde::ser::Error::custom)?;
                let coefficients: Vec<_> = self.coefficients.iter().map(Stored).collect();
                let mut map = serializer.serialize_map(Some(1))?;
                map.serialize_entry($key, &coefficients)?;
                map.end()
            }
        }

        /// Checks what [`new`](Self::new) checks.
        impl<'de, T: Coefficient<Scalar: Deserialize<'de>>> Deserialize<'de> for $Type<T> {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let stored = deserializer.deserialize_map(Keyed($key, PhantomData))?;
                Self::new(stored.into_iter().map(|Stored(c)| c)).map_err(de::Error::custom)
            }
        }
    };
}
stored_as!(Polynomial, "monomial");
stored_as!(BernsteinPolynomial, "bernstein");
