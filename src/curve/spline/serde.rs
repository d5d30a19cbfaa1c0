//! The stored form of a spline: the data that it was given, so nothing is rounded.

use super::build::catmull_rom_points;
use super::{Closure, Data, Knot, Spline};
use crate::polynomial::Stored;
use crate::{BernsteinPolynomial, Coefficient, Result, Scalar};
use alloc::vec::Vec;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

/// Binary formats store a variant's position, so new ones go at the end.
#[derive(Serialize, Deserialize)]
#[serde(rename = "Spline", rename_all = "snake_case", deny_unknown_fields)]
enum StoredSpline<K, P> {
    Segments {
        knots: K,
        segments: Vec<Vec<P>>,
        closure: Closure,
    },
    Hermite {
        knots: K,
        points: Vec<P>,
        tangents: Vec<P>,
        closure: Closure,
    },
    CatmullRom {
        knots: K,
        points: Vec<P>,
        closure: Closure,
    },
}

/// Stored as a map with one key, `segments`, `hermite` or `catmull_rom`, over its knots, its data
/// and its closure.
impl<T> Serialize for Spline<T>
where
    T: Coefficient<Scalar: Serialize + Scalar<Bound: Serialize>>,
{
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        fn list<T>(points: &[T]) -> Vec<Stored<&T>> {
            points.iter().map(Stored).collect()
        }
        let (knots, closure) = (&self.knots, self.closure);
        let stored = match &self.data {
            Data::Segments(segments) => {
                let segments = segments.iter().map(|points| list(points)).collect();
                StoredSpline::Segments {
                    knots,
                    segments,
                    closure,
                }
            }
            Data::Interpolated(points, Some(tangents)) => {
                let (points, tangents) = (list(points), list(tangents));
                StoredSpline::Hermite {
                    knots,
                    points,
                    tangents,
                    closure,
                }
            }
            Data::Interpolated(points, None) => StoredSpline::CatmullRom {
                knots,
                points: list(points),
                closure,
            },
        };
        stored.serialize(serializer)
    }
}

/// Checks what the constructors check.
impl<'de, T> Deserialize<'de> for Spline<T>
where
    T: Coefficient<Scalar: Deserialize<'de> + Scalar<Bound: Deserialize<'de>>>,
{
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        rebuild(StoredSpline::deserialize(deserializer)?).map_err(de::Error::custom)
    }
}

fn rebuild<T: Coefficient>(stored: StoredSpline<Vec<Knot<T>>, Stored<T>>) -> Result<Spline<T>> {
    let list = |points: Vec<Stored<T>>| points.into_iter().map(|Stored(point)| point);
    match stored {
        StoredSpline::Segments {
            knots,
            segments,
            closure,
        } => {
            let segments = segments.into_iter().map(list).map(BernsteinPolynomial::new);
            Spline::from_segments(knots, segments.collect::<Result<Vec<_>>>()?, closure)
        }
        StoredSpline::Hermite {
            knots,
            points,
            tangents,
            closure,
        } => Spline::hermite(knots, list(points), list(tangents), closure),
        StoredSpline::CatmullRom {
            knots,
            points,
            closure,
        } => Spline::catmull_rom_on(knots, catmull_rom_points(list(points), closure)?, closure),
    }
}
