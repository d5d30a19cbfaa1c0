//! `rootbound path`.

use crate::args::{PathCommand, Subject};
use crate::console::{Console, Stop, write_plot};
use crate::input::Drawing;
use crate::meetings::Meetings;
use crate::notation::{self, Json, counted};
use crate::planar;
use rootbound::plot::{Figure, Ink};

pub(crate) fn run(command: &PathCommand, console: &mut Console) -> Result<(), Stop> {
    match command {
        PathCommand::Info(subject) => info(subject, console),
        PathCommand::Boolean(command) => crate::boolean::run(command, console),
    }
}

fn info(subject: &Subject, console: &mut Console) -> Result<(), Stop> {
    let drawing = planar::read_subject(subject, console)?;
    let mut panel = planar::panel(matches!(drawing, Drawing::Path(_)));
    let path = planar::into_path(drawing, "a path needs")?;
    let (contours, segments) = (path.contours().len(), path.segments().count());
    let (bounds, area, length) = (path.bounding_box()?, path.area()?, path.length()?);
    let meetings = Meetings::of_paths(&path.self_intersections()?);
    let open = path
        .contours()
        .iter()
        .filter(|contour| !contour.is_closed())
        .count();
    let open = if open > 0 {
        format!(" ({open} open)")
    } else {
        String::new()
    };
    let title = format!(
        "{}{open}, {}",
        counted(contours, "contour"),
        counted(segments, "segment")
    );
    let summary = meetings.summary("self-intersection");
    if subject.common.json {
        let [points, overlaps] = meetings.json();
        let (bounds, area, length) = (Json(bounds), Json(area), Json(length));
        console.print(format_args!(
            r#"{{"contours":{contours},"segments":{segments},"bounding_box":{bounds},"area":{area},"length":{length},"self_intersections":{points},"self_overlaps":{overlaps}}}"#
        ))?;
    } else {
        let [x, y, area, length] = [bounds[0], bounds[1], area, length].map(notation::outward);
        let head = format!(
            "{title}\n  bounding box {x} × {y}\n  signed area {area}\n  length {length}\n{summary}"
        );
        console.print([vec![head], meetings.details()].concat().join("\n"))?;
    }
    let Some(file) = &subject.common.plot else {
        return Ok(());
    };
    let [x, y] = bounds;
    let corners = [
        [x.lo(), y.lo()],
        [x.hi(), y.lo()],
        [x.hi(), y.hi()],
        [x.lo(), y.hi()],
    ];
    planar::draw_path(&mut panel, &path, Ink::Blue, "path")?;
    panel.polygon(
        Ink::Grey,
        "bounding box",
        corners.into_iter().cycle().take(5),
    );
    meetings.draw(&mut panel, &path)?;
    let [area, length] =
        [("area", area), ("length", length)].map(|(name, value)| notation::equation(name, value));
    write_plot(
        file,
        &Figure::new(&title, [panel]).with_subtitle(&format!("{area}, {length}; {summary}")),
    )
}
