//! `rootbound intersect`.

use crate::args::{Common, IntersectArguments};
use crate::console::{Console, Stop, write_plot};
use crate::input::{ControlPoints, Drawing};
use crate::meetings::{self, Meetings};
use crate::notation::{self, Json, JsonArray};
use crate::planar;
use rootbound::plot::{Figure, Ink, Mark};
use rootbound::{IntersectionEnclosure, Proof};
use std::fmt::{self, Display};

const NAMES: [&str; 2] = ["first curve (s)", "second curve (t)"];
const INKS: [Ink; 2] = [Ink::Blue, Ink::Orange];

pub(crate) fn run(arguments: &IntersectArguments, console: &mut Console) -> Result<(), Stop> {
    let common = &arguments.common;
    let drawings = [
        planar::read("first curve", &arguments.first, common.round, console)?,
        planar::read("second curve", &arguments.second, common.round, console)?,
    ];
    let is_path = drawings
        .iter()
        .any(|drawing| matches!(drawing, Drawing::Path(_)));
    if let [Some(first), Some(second)] = drawings.each_ref().map(only_curve)
        && first
            .iter()
            .chain(&second)
            .flatten()
            .any(|coordinate| coordinate.exact().is_none())
    {
        return enclose([first, second], is_path, common, console);
    }
    let [first, second] =
        drawings.map(|drawing| planar::into_path(drawing, "meeting a path or an arc needs"));
    let paths = [first?, second?];
    let lone = paths.each_ref().map(|path| {
        path.segments()
            .next()
            .filter(|_| path.segments().nth(1).is_none())?
            .to_bezier()
    });
    let meetings = match lone {
        // The end of a lone curve is no joint, even if it is also its start.
        [Some(a), Some(b)] => Meetings::of_curves(&a.intersect(&b)?, is_path.then_some([0, 0])),
        _ => Meetings::of_paths(&paths[0].intersect(&paths[1])?),
    };
    let (echoes, summary) = (
        paths.each_ref().map(planar::echo_path),
        meetings.summary("point"),
    );
    if common.json {
        let [points, overlaps] = meetings.json();
        console.print(format_args!(
            r#"{{"points":{points},"overlaps":{overlaps}}}"#
        ))?;
    } else {
        console.print(for_people(&echoes, &summary, meetings.details()))?;
    }
    let Some(file) = &common.plot else {
        return Ok(());
    };
    let mut panel = planar::panel(is_path);
    for side in 0..2 {
        planar::draw_path(&mut panel, &paths[side], INKS[side], NAMES[side])?;
    }
    meetings.draw(&mut panel, &paths[0])?;
    write_plot(
        file,
        &Figure::new(&echoes.join(" with "), [panel]).with_subtitle(&summary),
    )
}

fn for_people([first, second]: &[String; 2], summary: &str, details: Vec<String>) -> String {
    let head = format!("curve in s: {first}\ncurve in t: {second}\n{summary}");
    [vec![head], details].concat().join("\n")
}

/// The control points, if the drawing is one polynomial curve.
fn only_curve(drawing: &Drawing) -> Option<ControlPoints> {
    match drawing {
        Drawing::Curves(curves) => (curves.len() == 1).then(|| curves[0].clone()),
        Drawing::Path(path) => {
            let only = path
                .segments()
                .next()
                .filter(|_| path.segments().nth(1).is_none())?;
            only.to_bezier().map(|_| planar::control_points(only))
        }
    }
}

/// For two curves with an interval among their coordinates.
fn enclose(
    curves: [ControlPoints; 2],
    is_path: bool,
    common: &Common,
    console: &mut Console,
) -> Result<(), Stop> {
    let found = planar::enclosed(&curves[0])?.intersect(&planar::enclosed(&curves[1])?)?;
    let echoes = curves.each_ref().map(planar::echo);
    let summary = match found.len() {
        0 => "no points".into(),
        count => format!(
            "{} of all common points",
            notation::counted(count, "enclosure")
        ),
    };
    if common.json {
        console.print(format_args!(
            r#"{{"points":{},"overlaps":[]}}"#,
            JsonArray(found.iter().map(Json))
        ))?;
    } else {
        let details = found
            .iter()
            .map(|e| meetings::describe_meeting(e.proof(), e.s(), e.t(), e.position()));
        console.print(for_people(&echoes, &summary, details.collect()))?;
    }
    let Some(file) = &common.plot else {
        return Ok(());
    };
    let mut panel = planar::panel(is_path);
    for side in 0..2 {
        planar::draw_curve(&mut panel, &curves[side], INKS[side], NAMES[side])?;
    }
    for enclosure in &found {
        let [x, y] = enclosure.position();
        let (mark, ink) = match enclosure.proof() {
            Proof::Unique => (Mark::Dot, Ink::Red),
            Proof::Exists => (Mark::Diamond, Ink::Purple),
            _ => (Mark::Ring, Ink::Green),
        };
        panel.area(
            ink,
            "",
            [
                [x.lo(), y.lo()],
                [x.hi(), y.lo()],
                [x.hi(), y.hi()],
                [x.lo(), y.hi()],
            ],
        );
        panel.mark(
            mark,
            ink,
            &enclosure.proof().to_string(),
            planar::centre([x, y]),
        );
    }
    write_plot(
        file,
        &Figure::new(&echoes.join(" with "), [panel]).with_subtitle(&summary),
    )
}

impl Display for Json<&IntersectionEnclosure> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        meetings::write_parameters(f, self.0.s(), self.0.t())?;
        write!(
            f,
            r#""proof":"{}","position":{}}}"#,
            self.0.proof(),
            Json(self.0.position())
        )
    }
}
