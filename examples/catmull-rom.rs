//! Draws Catmull-Rom splines through the same points with three spacings of the knots.

mod support;

use rootbound::plot::{Figure, Ink, Mark, Panel, trace};
use rootbound::{Closure, KnotSpacing, Spline};

const POINTS: [[f64; 2]; 6] = [
    [0.5, 0.5],
    [2.7, 4.4],
    [3.0, 4.4],
    [4.8, 0.9],
    [4.2, 0.5],
    [2.4, 1.9],
];

fn main() -> support::Outcome {
    let mut panels = Vec::new();
    for spacing in [
        KnotSpacing::Uniform,
        KnotSpacing::Centripetal,
        KnotSpacing::Chordal,
    ] {
        let spline = Spline::catmull_rom(POINTS, spacing, Closure::Open)?;
        let mut panel = Panel::plane().with_heading(&format!("{spacing:?}"));
        panel.show([[0.2, 0.0], [5.2, 5.0]]);
        for segment in spline.segments() {
            panel.line(Ink::Blue, "spline", trace(&segment, 0.0, 1.0)?);
        }
        for point in POINTS {
            panel.mark(Mark::Dot, Ink::Orange, "point to pass through", point);
        }
        panels.push(panel);
    }
    let subtitle =
        "Uniform knots overshoot where points are close together, and chordal knots swing wide.";
    support::save(
        "catmull-rom",
        &Figure::new("Catmull-Rom splines", panels).with_subtitle(subtitle),
    )
}
