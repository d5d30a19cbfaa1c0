//! The stored form of a path: its exact data.

use super::segment::SegmentData;
use super::{Contour, Path, Segment};
use crate::{Bezier, Closure, Rational, RationalBezier};
use alloc::vec::Vec;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

/// Binary formats store a variant's position, so new ones go at the end.
#[derive(Serialize, Deserialize)]
#[serde(rename = "Segment", rename_all = "snake_case")]
enum StoredSegment<F, E, W> {
    Floats(F),
    Fractions(E),
    Weighted(W),
}

#[derive(Serialize, Deserialize)]
#[serde(rename = "Contour", deny_unknown_fields)]
struct StoredContour<S> {
    segments: S,
    closure: Closure,
}

/// Stored as a map with one key, `floats`, `fractions` or `weighted`, over its curve.
impl Serialize for Segment {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let stored = match &self.data {
            SegmentData::Floats(curve) => StoredSegment::Floats(&**curve),
            SegmentData::Fractions(curve) => StoredSegment::Fractions(&**curve),
            SegmentData::Weighted(curve) => StoredSegment::Weighted(&**curve),
        };
        stored.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Segment {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        type Stored = StoredSegment<Bezier, Bezier<Rational>, RationalBezier<Rational>>;
        Ok(match Stored::deserialize(deserializer)? {
            StoredSegment::Floats(curve) => curve.into(),
            StoredSegment::Fractions(curve) => curve.into(),
            StoredSegment::Weighted(curve) => curve.into(),
        })
    }
}

/// Stored as its `segments` and its `closure`.
impl Serialize for Contour {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let closure = if self.is_closed() {
            Closure::Closed
        } else {
            Closure::Open
        };
        StoredContour {
            segments: &self.segments,
            closure,
        }
        .serialize(serializer)
    }
}

/// Checks that the segments join.
impl<'de> Deserialize<'de> for Contour {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let stored = StoredContour::<Vec<Segment>>::deserialize(deserializer)?;
        Self::new(stored.segments, stored.closure).map_err(de::Error::custom)
    }
}

/// Stored as a list of contours.
impl Serialize for Path {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.contours.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Path {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Vec::deserialize(deserializer).map(|contours| Self { contours })
    }
}
