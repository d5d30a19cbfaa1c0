//! How the places where curves and paths meet are printed and drawn.

use crate::notation::{self, Json, JsonArray};
use crate::planar::{centre, position};
use rootbound::plot::{Ink, Mark, Panel, trace_segment};
use rootbound::{
    EFloat64, Intersection, IntersectionKind, Overlap, PathIntersections, Result, Segment,
};
use std::fmt::{self, Display};

/// Two lines about a point where curves meet.
pub(crate) fn describe_meeting(
    what: impl Display,
    s: EFloat64,
    t: EFloat64,
    place: [EFloat64; 2],
) -> String {
    let (s, t) = (notation::outward(s), notation::outward(t));
    format!(
        "  {what} at s = {s}, t = {t}\n    point {}",
        position(place)
    )
}

pub(crate) fn describe_point(prefix: &str, point: &Intersection) -> String {
    let sides = match point.kind() {
        IntersectionKind::Tangent {
            changes_sides: true,
        } => " (changing sides)",
        IntersectionKind::Tangent {
            changes_sides: false,
        } => " (not changing sides)",
        _ => "",
    };
    let what = format!("{prefix}{}{sides}", point.kind());
    describe_meeting(what, point.s(), point.t(), point.position())
}

pub(crate) fn describe_overlap(prefix: &str, overlap: &Overlap) -> String {
    let ([s0, s1], [t0, t1]) = (
        overlap.s().map(notation::outward),
        overlap.t().map(notation::outward),
    );
    format!("  {prefix}overlap of s from {s0} to {s1} with t from {t0} to {t1}")
}

/// The keys that every JSON object for a meeting point starts with.
pub(crate) fn write_parameters(
    f: &mut fmt::Formatter<'_>,
    s: EFloat64,
    t: EFloat64,
) -> fmt::Result {
    write!(f, r#"{{"s":{},"t":{},"#, Json(s), Json(t))
}

impl Display for Json<&Intersection> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let point = self.0;
        write_parameters(f, point.s(), point.t())?;
        write!(f, r#""kind":"{}","#, point.kind())?;
        if let IntersectionKind::Tangent { changes_sides } = point.kind() {
            write!(f, r#""changes_sides":{changes_sides},"#)?;
        }
        write!(f, r#""position":{}}}"#, Json(point.position()))
    }
}

impl Display for Json<&Overlap> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (s, t) = (Json(self.0.s()), Json(self.0.t()));
        write!(
            f,
            r#"{{"s":{s},"t":{t},"reversed":{}}}"#,
            self.0.is_reversed()
        )
    }
}

pub(crate) fn draw_overlap(panel: &mut Panel, segment: &Segment, overlap: &Overlap) -> Result<()> {
    let [from, to] = overlap.s().map(|end| end.mid());
    panel.stripe(Ink::Green, "overlap", trace_segment(segment, from, to)?);
    Ok(())
}

/// What two paths or two curves have in common. Only paths number their segments.
pub(crate) struct Meetings {
    points: Vec<(Option<[usize; 2]>, Intersection)>,
    overlaps: Vec<(Option<[usize; 2]>, Overlap)>,
}

impl Meetings {
    pub(crate) fn of_paths(found: &PathIntersections) -> Self {
        Self {
            points: found
                .points()
                .iter()
                .map(|&(pair, point)| (Some(pair), point))
                .collect(),
            overlaps: found
                .overlaps()
                .iter()
                .map(|&(pair, overlap)| (Some(pair), overlap))
                .collect(),
        }
    }

    pub(crate) fn of_curves(found: &rootbound::Intersections, pair: Option<[usize; 2]>) -> Self {
        Self {
            points: found.points().iter().map(|&point| (pair, point)).collect(),
            overlaps: found
                .overlaps()
                .iter()
                .map(|&overlap| (pair, overlap))
                .collect(),
        }
    }

    pub(crate) fn summary(&self, point: &str) -> String {
        format!(
            "{}, {}",
            notation::counted(self.points.len(), point),
            notation::counted(self.overlaps.len(), "overlap")
        )
    }

    /// People count segments from 1.
    pub(crate) fn details(&self) -> Vec<String> {
        let prefix = |pair: &Option<[usize; 2]>| {
            pair.map_or(String::new(), |[a, b]| {
                format!("segments {} and {}: ", a + 1, b + 1)
            })
        };
        let points = self
            .points
            .iter()
            .map(|(pair, point)| describe_point(&prefix(pair), point));
        points
            .chain(
                self.overlaps
                    .iter()
                    .map(|(pair, overlap)| describe_overlap(&prefix(pair), overlap)),
            )
            .collect()
    }

    /// The points and the overlaps, as two JSON arrays.
    pub(crate) fn json(&self) -> [String; 2] {
        fn object(pair: &Option<[usize; 2]>, object: impl Display) -> String {
            let object = object.to_string();
            pair.map_or_else(
                || object.clone(),
                |[a, b]| format!(r#"{{"segments":[{a},{b}],{}"#, &object[1..]),
            )
        }
        [
            JsonArray(
                self.points
                    .iter()
                    .map(|(pair, point)| object(pair, Json(point))),
            )
            .to_string(),
            JsonArray(
                self.overlaps
                    .iter()
                    .map(|(pair, overlap)| object(pair, Json(overlap))),
            )
            .to_string(),
        ]
    }

    /// `first` is the path that `s` is a parameter of.
    pub(crate) fn draw(&self, panel: &mut Panel, first: &rootbound::Path) -> Result<()> {
        let segments: Vec<_> = first.segments().collect();
        for (pair, point) in &self.points {
            let (mark, ink) = match point.kind() {
                IntersectionKind::Crossing => (Mark::Dot, Ink::Red),
                IntersectionKind::Tangent { .. } => (Mark::Diamond, Ink::Purple),
                _ => (Mark::Square, Ink::Green),
            };
            panel.mark(
                mark,
                ink,
                &point.kind().to_string(),
                centre(point.position()),
            );
            if pair.is_none() || segments.len() == 1 {
                panel.label(
                    centre(point.position()),
                    notation::parameters(point.s(), point.t()),
                );
            }
        }
        let mut overlaps = self.overlaps.iter();
        overlaps.try_for_each(|(pair, overlap)| {
            draw_overlap(panel, segments[pair.map_or(0, |[a, _]| a)], overlap)
        })
    }
}
