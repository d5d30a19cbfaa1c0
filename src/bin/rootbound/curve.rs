//! `rootbound curve`.

use crate::args::CurveArguments;
use crate::console::{Console, Stop, write_plot};
use crate::input::{ControlPoints, Curves};
use crate::notation::{self, Json, JsonArray};
use crate::planar;
use rootbound::plot::{Figure, Ink, Mark, Panel};
use rootbound::{
    Bezier, CubicShape, EFloat64, Extremum, Intersections, Rational, Result, Root, Roots,
};
use std::fmt::{self, Display};

const AXES: [&str; 2] = ["x", "y"];

/// Above this degree no position is given for a feature, as each takes quadratic time.
const MAX_LOCATED_DEGREE: usize = 2000;

pub(crate) fn run(arguments: &CurveArguments, console: &mut Console) -> Result<(), Stop> {
    let common = &arguments.common;
    let curves = match (&arguments.file, &arguments.curve) {
        (Some(path), _) => planar::read_file("", path, common.round, console),
        (None, text) => planar::read(
            "",
            text.as_deref().unwrap_or_default(),
            common.round,
            console,
        ),
    }?;
    let (mut results, mut drawn) = (Vec::new(), Vec::new());
    for (index, segment) in curves.segments.iter().enumerate() {
        let curve = planar::exact(segment)?.ok_or_else(|| {
            Stop::refused("cusps and inflections need exact control points, not intervals")
        })?;
        let features = Features::new(&curve)?;
        if common.json {
            results.push(Json(&features).to_string());
        } else {
            let gap = if index > 0 { "\n" } else { "" };
            let name = if curves.is_path || curves.segments.len() > 1 {
                format!("segment {}", index + 1)
            } else {
                "curve".into()
            };
            results.push(format!(
                "{gap}{name}: {}\n{}",
                planar::echo(segment),
                features.describe(&curve)?
            ));
        }
        drawn.extend(common.plot.is_some().then_some(features));
    }
    // Some of the segments would pass for all of them.
    console.print(results.join("\n"))?;
    match &common.plot {
        Some(path) => write_plot(path, &picture(&curves, &drawn)?),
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
    fn new(curve: &Bezier<Rational>) -> Result<Self> {
        let shape = (curve.degree() == 3).then(|| curve.shape()).transpose()?;
        Ok(Self {
            cusps: match curve.cusps()? {
                Roots::ZeroEverywhere => vec![EFloat64::new(0.0, 1.0)?],
                Roots::Found(cusps) => cusps.iter().map(Root::enclosure).collect(),
            },
            inflections: curve.inflections()?.iter().map(Root::enclosure).collect(),
            meetings: curve.self_intersections()?,
            extrema: curve.extrema()?,
            bounding_box: curve.bounding_box()?,
            shape: shape.map(|shape| match shape {
                CubicShape::Cusp => "cusp",
                CubicShape::Loop => "loop",
                CubicShape::Inflected => "inflected",
                CubicShape::Plain => "plain",
                _ => "degenerate",
            }),
        })
    }

    fn describe(&self, curve: &Bezier<Rational>) -> Result<String> {
        let shape = self
            .shape
            .map_or(String::new(), |shape| format!(", shape: {shape}"));
        let mut lines = vec![format!(
            "degree {}{shape}; {}",
            curve.degree(),
            summary(std::slice::from_ref(self))
        )];
        let intervals = curve.to_intervals();
        for (name, parameters) in [("cusp", &self.cusps), ("inflection", &self.inflections)] {
            for &t in parameters {
                lines.push(format!("  {name} at t = {}", notation::outward(t)));
                // A coordinate beyond the doubles has no useful enclosure.
                if curve.degree() <= MAX_LOCATED_DEGREE
                    && let Ok(place) = intervals.eval(t)
                {
                    lines.push(format!("    point {}", planar::position(place)));
                }
            }
        }
        lines.extend(
            self.meetings
                .points()
                .iter()
                .map(|point| planar::describe_point("self-intersection, ", point)),
        );
        lines.extend(
            self.meetings
                .overlaps()
                .iter()
                .map(|overlap| planar::describe_overlap("self-", overlap)),
        );
        lines.extend(self.extrema.iter().map(|extremum| {
            let (axis, t) = (
                AXES[extremum.axis()],
                notation::outward(extremum.parameter()),
            );
            format!("  {axis} {} at t = {t}", turn(extremum))
        }));
        let [x, y] = self.bounding_box.map(notation::outward);
        lines.push(format!("  bounding box {x} × {y}"));
        Ok(lines.join("\n"))
    }

    fn draw(&self, panel: &mut Panel, segment: &ControlPoints) -> Result<(), Stop> {
        let curve = planar::draw_segment(panel, segment, Ink::Blue, "curve")?;
        for extremum in &self.extrema {
            let point = planar::centre(curve.eval(extremum.parameter().mid())?);
            panel.mark(Mark::Ring, Ink::Orange, "extremum of x or y", point);
        }
        for (mark, ink, name, parameters) in [
            (Mark::Diamond, Ink::Red, "cusp", &self.cusps),
            (Mark::Square, Ink::Green, "inflection", &self.inflections),
        ] {
            for &t in parameters {
                let point = planar::centre(curve.eval(t.mid())?);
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
            planar::draw_overlap(panel, &curve, overlap)?;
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

fn picture(curves: &Curves, features: &[Features]) -> Result<Figure, Stop> {
    let mut panel = planar::panel(curves.is_path);
    for (segment, features) in curves.segments.iter().zip(features) {
        features.draw(&mut panel, segment)?;
    }
    let title = match &curves.segments[..] {
        [only] => planar::echo(only),
        all => format!("A path of {} segments", all.len()),
    };
    Ok(Figure::new(&title, [panel]).with_subtitle(&summary(features)))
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
