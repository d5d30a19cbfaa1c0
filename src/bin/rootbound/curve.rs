//! `rootbound curve`.

use crate::args::CurveArguments;
use crate::console::{Console, Stop, write_plot};
use crate::input::Drawing;
use crate::notation::{self, Json, JsonArray};
use crate::{meetings, nearest, planar};
use rootbound::plot::{Figure, Ink, Mark, Panel, trace_segment};
use rootbound::{
    CubicShape, EFloat64, Extremum, Intersections, Path, Result, Root, Roots, Segment,
};
use std::fmt::{self, Display};

const AXES: [&str; 2] = ["x", "y"];

/// Above this degree no position is given for a feature, as each takes quadratic time.
const MAX_LOCATED_DEGREE: usize = 2000;

pub(crate) fn run(arguments: &CurveArguments, console: &mut Console) -> Result<(), Stop> {
    let common = &arguments.subject.common;
    let drawing = planar::read_subject(&arguments.subject, console)?;
    if let Some(point) = &arguments.nearest {
        return nearest::run(drawing, point, common, console);
    }
    let is_path = matches!(drawing, Drawing::Path(_));
    let path = planar::into_path(drawing, "cusps and inflections need")?;
    let is_alone = path.segments().nth(1).is_none();
    let (mut results, mut drawn) = (Vec::new(), Vec::new());
    for (index, segment) in path.segments().enumerate() {
        let mut features = Features::new(segment)?;
        if common.json {
            results.push(Json(&features).to_string());
        }
        let at_ends = (is_path && !is_alone).then(|| features.take_ends());
        if !common.json {
            let gap = if index > 0 { "\n" } else { "" };
            let name = if is_path || !is_alone {
                format!("segment {}", index + 1)
            } else {
                "curve".into()
            };
            let (echo, description) = (
                planar::echo_segment(segment),
                features.describe(segment, at_ends),
            );
            results.push(format!("{gap}{name}: {echo}\n{description}"));
        }
        drawn.extend(common.plot.is_some().then_some(features));
    }
    // Some of the segments would pass for all of them.
    console.print(results.join("\n"))?;
    match &common.plot {
        Some(file) => write_plot(file, &picture(&path, is_path, &drawn)?),
        None => Ok(()),
    }
}

struct Features {
    /// All of [0, 1] if the curve is one point.
    cusps: Vec<EFloat64>,
    inflections: Vec<EFloat64>,
    meetings: Intersections,
    extrema: Vec<Extremum>,
    bounding_box: [EFloat64; 2],
    /// Of a cubic.
    shape: Option<&'static str>,
}

impl Features {
    fn new(segment: &Segment) -> Result<Self> {
        let polynomial = segment.to_bezier();
        let (cusps, inflections, meetings, extrema, bounding_box) = match &polynomial {
            Some(curve) => (
                curve.cusps()?,
                curve.inflections()?,
                curve.self_intersections()?,
                curve.extrema()?,
                curve.bounding_box()?,
            ),
            None => {
                let curve = segment.to_rational_bezier();
                (
                    curve.cusps()?,
                    curve.inflections()?,
                    curve.self_intersections()?,
                    curve.extrema()?,
                    curve.bounding_box()?,
                )
            }
        };
        let shape = polynomial
            .filter(|curve| curve.degree() == 3)
            .map(|curve| curve.shape())
            .transpose()?;
        Ok(Self {
            cusps: match cusps {
                Roots::ZeroEverywhere => vec![EFloat64::new(0.0, 1.0)?],
                Roots::Found(cusps) => cusps.iter().map(Root::enclosure).collect(),
            },
            inflections: inflections.iter().map(Root::enclosure).collect(),
            meetings,
            extrema,
            bounding_box,
            shape: shape.map(|shape| match shape {
                CubicShape::Cusp => "cusp",
                CubicShape::Loop => "loop",
                CubicShape::Inflected => "inflected",
                CubicShape::Plain => "plain",
                _ => "degenerate",
            }),
        })
    }

    /// Takes out the features at t = 0 and t = 1, which are most of a path's, and counts them.
    fn take_ends(&mut self) -> String {
        let is_inner = |t: &EFloat64| *t != EFloat64::ZERO && *t != EFloat64::ONE;
        let counts = |all: &Self| [all.cusps.len(), all.inflections.len(), all.extrema.len()];
        let before = counts(self);
        self.cusps.retain(is_inner);
        self.inflections.retain(is_inner);
        self.extrema
            .retain(|extremum| is_inner(&extremum.parameter()));
        let taken = before
            .into_iter()
            .zip(counts(self))
            .zip(["cusp", "inflection", "turning point"])
            .filter(|((before, after), _)| before > after);
        let taken: Vec<_> = taken
            .map(|((before, after), noun)| notation::counted(before - after, noun))
            .collect();
        if taken.is_empty() {
            String::new()
        } else {
            format!(" inside; at its ends {}", taken.join(", "))
        }
    }

    /// A segment among others has `at_ends` in place of its bounding box.
    fn describe(&self, segment: &Segment, at_ends: Option<String>) -> String {
        let shape = self
            .shape
            .map_or(String::new(), |shape| format!(", shape: {shape}"));
        let mut lines = vec![format!(
            "degree {}{shape}; {}{}",
            segment.degree(),
            summary(std::slice::from_ref(self)),
            at_ends.as_deref().unwrap_or_default()
        )];
        // An arc has no cusp and no inflection to locate.
        let intervals = segment.to_bezier().map(|curve| curve.to_intervals());
        for (name, parameters) in [("cusp", &self.cusps), ("inflection", &self.inflections)] {
            for &t in parameters {
                lines.push(format!("  {name} at t = {}", notation::outward(t)));
                // A coordinate beyond the doubles has no useful enclosure.
                if segment.degree() <= MAX_LOCATED_DEGREE
                    && let Some(Ok(place)) = intervals.as_ref().map(|curve| curve.eval(t))
                {
                    lines.push(format!("    point {}", planar::position(place)));
                }
            }
        }
        lines.extend(
            self.meetings
                .points()
                .iter()
                .map(|point| meetings::describe_point("self-intersection, ", point)),
        );
        lines.extend(
            self.meetings
                .overlaps()
                .iter()
                .map(|overlap| meetings::describe_overlap("self-", overlap)),
        );
        lines.extend(self.extrema.iter().map(|extremum| {
            let (axis, t) = (
                AXES[extremum.axis()],
                notation::outward(extremum.parameter()),
            );
            format!("  {axis} {} at t = {t}", turn(extremum))
        }));
        let [x, y] = self.bounding_box.map(notation::outward);
        lines.extend(
            at_ends
                .is_none()
                .then(|| format!("  bounding box {x} × {y}")),
        );
        lines.join("\n")
    }

    fn draw(&self, panel: &mut Panel, segment: &Segment) -> Result<()> {
        let at = |t: EFloat64| trace_segment(segment, t.mid(), t.mid()).map(|points| points[0]);
        for extremum in &self.extrema {
            let point = at(extremum.parameter())?;
            panel.mark(Mark::Ring, Ink::Orange, "extremum of x or y", point);
        }
        for (mark, ink, name, parameters) in [
            (Mark::Diamond, Ink::Red, "cusp", &self.cusps),
            (Mark::Square, Ink::Green, "inflection", &self.inflections),
        ] {
            for &t in parameters {
                let point = at(t)?;
                panel.mark(mark, ink, name, point);
                panel.label(point, notation::equation("t", t));
            }
        }
        for meeting in self.meetings.points() {
            let point = planar::centre(meeting.position());
            panel.mark(Mark::Dot, Ink::Purple, "self-intersection", point);
            panel.label(point, notation::parameters(meeting.s(), meeting.t()));
        }
        for overlap in self.meetings.overlaps() {
            meetings::draw_overlap(panel, segment, overlap)?;
        }
        Ok(())
    }
}

fn turn(extremum: &Extremum) -> &'static str {
    if extremum.is_maximum() {
        "maximum"
    } else {
        "minimum"
    }
}

fn summary(segments: &[Features]) -> String {
    let total = |noun, count: fn(&Features) -> usize| {
        notation::counted(segments.iter().map(count).sum(), noun)
    };
    [
        total("cusp", |features| features.cusps.len()),
        total("inflection", |features| features.inflections.len()),
        total("self-intersection", |features| {
            features.meetings.points().len() + features.meetings.overlaps().len()
        }),
    ]
    .join(", ")
}

fn picture(path: &Path, is_path: bool, features: &[Features]) -> Result<Figure, Stop> {
    let mut panel = planar::panel(is_path);
    planar::draw_path(&mut panel, path, Ink::Blue, "curve")?;
    for (segment, features) in path.segments().zip(features) {
        features.draw(&mut panel, segment)?;
    }
    Ok(Figure::new(&planar::echo_path(path), [panel]).with_subtitle(&summary(features)))
}

impl Display for Json<&Features> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let features = self.0;
        write!(
            f,
            r#"{{"cusps":{},"inflections":{},"self_intersections":{},"self_overlaps":{},"extrema":{},"bounding_box":{}"#,
            JsonArray(features.cusps.iter().copied().map(Json)),
            JsonArray(features.inflections.iter().copied().map(Json)),
            JsonArray(features.meetings.points().iter().map(Json)),
            JsonArray(features.meetings.overlaps().iter().map(Json)),
            JsonArray(features.extrema.iter().map(Json)),
            Json(features.bounding_box),
        )?;
        if let Some(shape) = features.shape {
            write!(f, r#","shape":"{shape}""#)?;
        }
        f.write_str("}")
    }
}

impl Display for Json<&Extremum> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (t, axis, kind) = (Json(self.0.parameter()), AXES[self.0.axis()], turn(self.0));
        write!(f, r#"{{"t":{t},"axis":"{axis}","kind":"{kind}"}}"#)
    }
}
