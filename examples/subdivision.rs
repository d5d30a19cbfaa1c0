//! Draws de Casteljau's scheme on a cubic, and the two cubics that it splits the curve into.

mod support;

use rootbound::plot::{Figure, Ink, Mark, Panel, trace};
use rootbound::{Bezier, EFloat64};

fn main() -> support::Outcome {
    let curve = Bezier::new([[0.0, 0.0], [0.5, 3.0], [3.5, 3.5], [5.0, 0.5]])?;
    let t = 0.4;
    let split = curve.eval(t)?.map(EFloat64::mid);

    let mut scheme = Panel::plane().with_heading("Repeated interpolation");
    scheme.bezier(Ink::Blue, "curve", &curve.to_intervals())?;
    let pyramid = curve.pyramid(t)?;
    for (level, ink, name) in [(1, Ink::Green, "level 1"), (2, Ink::Purple, "level 2")] {
        scheme.polygon(
            ink,
            name,
            pyramid[level].iter().map(|point| point.map(EFloat64::mid)),
        );
    }

    let mut halves = Panel::plane().with_heading("Two cubics");
    let (left, right) = curve.subdivide(t)?;
    for (half, ink, name) in [
        (left, Ink::Orange, "first part"),
        (right, Ink::Green, "second part"),
    ] {
        halves.polygon(
            ink,
            "",
            half.coefficients()
                .iter()
                .map(|point| point.map(EFloat64::mid)),
        );
        halves.line(ink, name, trace(&half, 0.0, 1.0)?);
    }

    let mut panels = [scheme, halves];
    for panel in &mut panels {
        panel.show([[-0.2, -0.2], [5.2, 3.7]]);
        panel.mark(Mark::Dot, Ink::Red, "point at t = 0.4", split);
    }
    let subtitle =
        "The first and last points of each level are the control points of the two parts.";
    support::save(
        "subdivision",
        &Figure::new("Subdivision at t = 0.4", panels).with_subtitle(subtitle),
    )
}
