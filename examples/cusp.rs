//! Draws a cubic with a cusp, between its perturbations into a loop and into a smooth curve.

mod support;

use rootbound::plot::{Figure, Ink, Mark, Panel, trace};
use rootbound::{Bezier, EFloat64};

fn main() -> support::Outcome {
    let mut panels = Vec::new();
    for (e, heading) in [
        (0.25, "e = 1/4: a loop"),
        (0.0, "e = 0: a cusp"),
        (-0.25, "e = −1/4: smooth"),
    ] {
        let curve = Bezier::new([[1.0, 0.0], [-1.0 - e, 1.0], [1.0 + e, 1.0], [-1.0, 0.0]])?;
        println!("e = {e}: {:?}", curve.shape()?);

        let mut panel = Panel::plane().with_heading(heading);
        panel.show([[-0.18, 0.45], [0.18, 0.8]]);
        panel.line(
            Ink::Blue,
            "curve",
            trace(&curve.to_intervals(), 0.15, 0.85)?,
        );
        for crossing in curve.self_intersections()?.points() {
            panel.mark(
                Mark::Dot,
                Ink::Purple,
                "self-intersection",
                crossing.position().map(EFloat64::mid),
            );
        }
        for cusp in curve.cusps()?.list()? {
            panel.mark(
                Mark::Diamond,
                Ink::Red,
                "cusp",
                curve.eval(cusp.enclosure())?.map(EFloat64::mid),
            );
        }
        for inflection in curve.inflections()? {
            let point = curve.eval(inflection.enclosure())?.map(EFloat64::mid);
            panel.mark(Mark::Square, Ink::Green, "inflection", point);
        }
        panels.push(panel);
    }
    let subtitle = "The middle of the cubic (1, 0), (−1 − e, 1), (1 + e, 1), (−1, 0). The same three shapes are proven for e = ±2⁻⁵².";
    support::save(
        "cusp",
        &Figure::new("A cusp and its neighbours", panels).with_subtitle(subtitle),
    )
}
