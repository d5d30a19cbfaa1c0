//! What `curve` and `intersect` share: curves as read, and how their meetings are shown.

use crate::console::{Console, Stop};
use crate::input::{self, ControlPoints, Curves};
use crate::notation::{self, Json};
use rootbound::plot::{Ink, Mark, Panel, trace};
use rootbound::{
    Bezier, Constant, EFloat64, Intersection, IntersectionKind, Overlap, Rational, Result,
};
use std::fmt::{self, Display};
use std::io::Read;
use std::path::Path;

/// Drawing a Bernstein form takes time quadratic in its degree.
const MAX_DRAWN_DEGREE: usize = 2000;

/// Reads an operand: the curve itself, or the name of an SVG file. `name` tells it from others.
pub(crate) fn read(
    name: &str,
    operand: &str,
    round: bool,
    console: &mut Console,
) -> Result<Curves, Stop> {
    let path = Path::new(operand);
    if path
        .extension()
        .is_some_and(|extension| extension.eq_ignore_ascii_case("svg"))
    {
        return read_file(name, path, round, console);
    }
    read_source(name, operand.as_bytes(), round, console)
}

pub(crate) fn read_file(
    name: &str,
    path: &Path,
    round: bool,
    console: &mut Console,
) -> Result<Curves, Stop> {
    read_source(name, console.open(path)?, round, console)
}

fn read_source(
    name: &str,
    source: impl Read,
    round: bool,
    console: &mut Console,
) -> Result<Curves, Stop> {
    let curves = input::curves(source, round).map_err(|error| Stop::in_argument(name, &error))?;
    let gap = if name.is_empty() { "" } else { ": " };
    for note in &curves.notes {
        console.note(format_args!("{name}{gap}{note}"));
    }
    Ok(curves)
}

pub(crate) fn check_drawable(degree: usize) -> Result<(), Stop> {
    if degree > MAX_DRAWN_DEGREE {
        return Err(Stop::refused(format!(
            "over the limit of degree {MAX_DRAWN_DEGREE} for --plot in the Bernstein basis"
        )));
    }
    Ok(())
}

/// The curve, unless a coordinate is an interval.
pub(crate) fn exact(segment: &ControlPoints) -> Result<Option<Bezier<Rational>>> {
    let points = segment
        .iter()
        .map(|[x, y]| Some([x.exact()?.clone(), y.exact()?.clone()]));
    points
        .collect::<Option<Vec<_>>>()
        .map(Bezier::new)
        .transpose()
}

/// The curve with each coordinate rounded outward to doubles.
pub(crate) fn enclosed(segment: &ControlPoints) -> Result<Bezier<EFloat64>, Stop> {
    let points = segment.iter().map(|point| {
        point.each_ref().map(|coordinate| {
            let (lo, hi) = coordinate.bounds();
            EFloat64::from(lo).hull(EFloat64::from(hi))
        })
    });
    Bezier::new(points).map_err(|_| {
        Stop::refused("intervals and --plot need coordinates within the range of doubles")
    })
}

/// The control points as they were read.
pub(crate) fn echo(segment: &ControlPoints) -> String {
    let point =
        |[x, y]: &[Constant; 2]| format!("({}, {})", notation::value(x), notation::value(y));
    notation::abridged(segment, |count| format!("… {count} more …"), point).join(" ")
}

pub(crate) fn position([x, y]: [EFloat64; 2]) -> String {
    format!("({}, {})", notation::outward(x), notation::outward(y))
}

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

/// Path data has y pointing down.
pub(crate) fn panel(is_path: bool) -> Panel {
    if is_path {
        Panel::plane().with_y_down()
    } else {
        Panel::plane()
    }
}

pub(crate) fn centre(enclosure: [EFloat64; 2]) -> [f64; 2] {
    enclosure.map(EFloat64::mid)
}

/// Draws a segment with its control polygon, and returns it in a form to place marks with.
pub(crate) fn draw_segment(
    panel: &mut Panel,
    segment: &ControlPoints,
    ink: Ink,
    name: &str,
) -> Result<Bezier<EFloat64>, Stop> {
    check_drawable(segment.len() - 1)?;
    let curve = enclosed(segment)?;
    panel.bezier(ink, name, &curve)?;
    if curve.degree() == 0 {
        panel.mark(Mark::Dot, ink, name, centre(curve.coefficients()[0]));
    }
    Ok(curve)
}

pub(crate) fn draw_overlap(
    panel: &mut Panel,
    curve: &Bezier<EFloat64>,
    overlap: &Overlap,
) -> Result<()> {
    let [from, to] = overlap.s().map(|end| end.mid());
    panel.stripe(Ink::Green, "overlap", trace(curve, from, to)?);
    Ok(())
}
