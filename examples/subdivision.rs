//! Draws de Casteljau's scheme on a cubic, and the two cubics that it splits the curve into.

mod support;

use rootbound::Bezier;
use support::draw::{Ink, Mark, Panel, centre, figure, trace};

fn main() -> support::Outcome {
    let curve = Bezier::new([[0.0, 0.0], [0.5, 3.0], [3.5, 3.5], [5.0, 0.5]])?;
    let t = 0.4;
    let split = centre(curve.eval(t)?);

    let mut scheme = Panel::plane(false).headed("Repeated interpolation");
    scheme.bezier(Ink::Blue, "curve", &curve.to_intervals())?;
    let pyramid = curve.pyramid(t)?;
    for (level, ink, name) in [(1, Ink::Green, "level 1"), (2, Ink::Purple, "level 2")] {
        scheme.polygon(
            ink,
            name,
            pyramid[level].iter().copied().map(centre).collect(),
        );
    }

    let mut halves = Panel::plane(false).headed("Two cubics");
    let (left, right) = curve.subdivide(t)?;
    for (half, ink, name) in [
        (left, Ink::Orange, "first part"),
        (right, Ink::Green, "second part"),
    ] {
        halves.polygon(
            ink,
            "",
            half.coefficients().iter().copied().map(centre).collect(),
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
        &figure("Subdivision at t = 0.4", subtitle, &panels),
    )
}
