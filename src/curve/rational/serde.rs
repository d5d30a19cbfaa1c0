//! The stored form: `{"points": [[x, y], …], "weights": [w, …]}`.

use super::RationalBezier;
use crate::ExactScalar;
use crate::polynomial::Stored;
use alloc::vec::Vec;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

#[derive(Serialize, Deserialize)]
#[serde(rename = "RationalBezier", deny_unknown_fields)]
struct StoredCurve<P, W> {
    points: Vec<P>,
    weights: W,
}

/// Stored as `{"points": [..], "weights": [..]}`.
impl<T: ExactScalar + Serialize, const D: usize> Serialize for RationalBezier<T, D> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let points = self.points.iter().map(Stored).collect();
        StoredCurve {
            points,
            weights: &self.weights,
        }
        .serialize(serializer)
    }
}

/// Checks what [`new`](Self::new) checks.
impl<'de, T: ExactScalar + Deserialize<'de>, const D: usize> Deserialize<'de>
    for RationalBezier<T, D>
{
    fn deserialize<R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        let StoredCurve::<Stored<[T; D]>, Vec<T>> { points, weights } =
            StoredCurve::deserialize(deserializer)?;
        Self::new(points.into_iter().map(|Stored(point)| point), weights).map_err(de::Error::custom)
    }
}
