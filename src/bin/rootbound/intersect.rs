//! `rootbound intersect`.

use crate::args::IntersectArguments;
use crate::console::{Console, Stop, write_plot};
use crate::input::ControlPoints;
use crate::notation::{self, Json, JsonArray};
use crate::planar;
use rootbound::plot::{Figure, Ink, Mark, Panel};
use rootbound::{IntersectionEnclosure, IntersectionKind, Intersections, Proof};
use std::fmt::{self, Display};

enum Answer {
    Exact(Intersections),
    /// For curves with interval coordinates.
    Enclosures(Vec<IntersectionEnclosure>),
}

pub(crate) fn run(arguments: &IntersectArguments, console: &mut Console) -> Result<(), Stop> {
    let common = &arguments.common;
    let (first, first_is_path) = read("first curve", &arguments.first, common.round, console)?;
    let (second, second_is_path) = read("second curve", &arguments.second, common.round, console)?;
    let answer = match (planar::exact(&first)?, planar::exact(&second)?) {
        (Some(a), Some(b)) => Answer::Exact(a.intersect(&b)?),
        _ => Answer::Enclosures(planar::enclosed(&first)?.intersect(&planar::enclosed(&second)?)?),
    };
    let (first_echo, second_echo) = (planar::echo(&first), planar::echo(&second));
    if common.json {
        console.print(Json(&answer))?;
    } else {
        let mut lines = vec![
            format!("curve in s: {first_echo}\ncurve in t: {second_echo}"),
            answer.summary(),
        ];
        lines.extend(answer.details());
        console.print(lines.join("\n"))?;
    }
    if let Some(path) = &common.plot {
        let mut panel = planar::panel(first_is_path || second_is_path);
        answer.draw(&mut panel, &first, &second)?;
        let title = format!("{first_echo} with {second_echo}");
        write_plot(
            path,
            &Figure::new(&title, [panel]).with_subtitle(&answer.summary()),
        )?;
    }
    Ok(())
}

/// One curve, and whether it was given as path data.
fn read(
    name: &str,
    text: &str,
    round: bool,
    console: &mut Console,
) -> Result<(ControlPoints, bool), Stop> {
    let curves = planar::read(name, text, round, console)?;
    match <[ControlPoints; 1]>::try_from(curves.segments) {
        Ok([segment]) => Ok((segment, curves.is_path)),
        Err(segments) => Err(Stop::refused(format!(
            "{name}: this path has {} segments; give one at a time",
            segments.len()
        ))),
    }
}

impl Answer {
    fn summary(&self) -> String {
        match self {
            Self::Exact(found) => format!(
                "{}, {}",
                notation::counted(found.points().len(), "point"),
                notation::counted(found.overlaps().len(), "overlap")
            ),
            Self::Enclosures(found) if found.is_empty() => "no points".into(),
            Self::Enclosures(found) => format!(
                "{} of all common points",
                notation::counted(found.len(), "enclosure")
            ),
        }
    }

    fn details(&self) -> Vec<String> {
        match self {
            Self::Exact(found) => {
                let points = found
                    .points()
                    .iter()
                    .map(|point| planar::describe_point("", point));
                let overlaps = found
                    .overlaps()
                    .iter()
                    .map(|overlap| planar::describe_overlap("", overlap));
                points.chain(overlaps).collect()
            }
            Self::Enclosures(found) => (found.iter())
                .map(|e| planar::describe_meeting(e.proof(), e.s(), e.t(), e.position()))
                .collect(),
        }
    }

    fn draw(
        &self,
        panel: &mut Panel,
        first: &ControlPoints,
        second: &ControlPoints,
    ) -> Result<(), Stop> {
        let curve = planar::draw_segment(panel, first, Ink::Blue, "first curve (s)")?;
        planar::draw_segment(panel, second, Ink::Orange, "second curve (t)")?;
        match self {
            Self::Exact(found) => {
                for point in found.points() {
                    let (mark, ink) = match point.kind() {
                        IntersectionKind::Crossing => (Mark::Dot, Ink::Red),
                        IntersectionKind::Tangent { .. } => (Mark::Diamond, Ink::Purple),
                        _ => (Mark::Square, Ink::Green),
                    };
                    panel.mark(
                        mark,
                        ink,
                        &point.kind().to_string(),
                        planar::centre(point.position()),
                    );
                    panel.label(
                        planar::centre(point.position()),
                        notation::parameters(point.s(), point.t()),
                    );
                }
                for overlap in found.overlaps() {
                    planar::draw_overlap(panel, &curve, overlap)?;
                }
            }
            Self::Enclosures(found) => {
                for enclosure in found {
                    let [x, y] = enclosure.position();
                    let corners = vec![
                        [x.lo(), y.lo()],
                        [x.hi(), y.lo()],
                        [x.hi(), y.hi()],
                        [x.lo(), y.hi()],
                    ];
                    let (mark, ink) = match enclosure.proof() {
                        Proof::Unique => (Mark::Dot, Ink::Red),
                        Proof::Exists => (Mark::Diamond, Ink::Purple),
                        _ => (Mark::Ring, Ink::Green),
                    };
                    panel.area(ink, "", corners);
                    panel.mark(
                        mark,
                        ink,
                        &enclosure.proof().to_string(),
                        planar::centre([x, y]),
                    );
                }
            }
        }
        Ok(())
    }
}

impl Display for Json<&Answer> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Answer::Exact(found) => write!(
                f,
                r#"{{"points":{},"overlaps":{}}}"#,
                JsonArray(found.points().iter().map(Json)),
                JsonArray(found.overlaps().iter().map(Json))
            ),
            Answer::Enclosures(found) => write!(
                f,
                r#"{{"points":{},"overlaps":[]}}"#,
                JsonArray(found.iter().map(Json))
            ),
        }
    }
}

impl Display for Json<&IntersectionEnclosure> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        planar::write_parameters(f, self.0.s(), self.0.t())?;
        write!(
            f,
            r#""proof":"{}","position":{}}}"#,
            self.0.proof(),
            Json(self.0.position())
        )
    }
}
