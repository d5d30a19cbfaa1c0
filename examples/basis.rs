//! Draws the Bernstein basis functions up to degree 5.

mod support;

use rootbound::BernsteinPolynomial;
use rootbound::plot::{Figure, Ink, Panel};

const INKS: [Ink; 6] = [
    Ink::Blue,
    Ink::Orange,
    Ink::Green,
    Ink::Purple,
    Ink::Red,
    Ink::Grey,
];

fn main() -> support::Outcome {
    let mut panels = Vec::new();
    for degree in 0..=5 {
        let mut panel = Panel::graph("t", "").with_heading(&format!("n = {degree}"));
        panel.show([[0.0, 0.0], [1.0, 1.0]]);
        for (index, ink) in INKS.into_iter().enumerate().take(degree + 1) {
            let function = BernsteinPolynomial::<f64>::basis(index, degree)?;
            let graph = (0..=120)
                .map(|step| f64::from(step) / 120.0)
                .map(|t| Ok([t, function.eval(t)?.mid()]));
            panel.line(
                ink,
                &format!("i = {index}"),
                graph.collect::<rootbound::Result<Vec<_>>>()?,
            );
        }
        panels.push(panel);
    }
    let subtitle = "B(i, n) = C(n, i) tⁱ (1 − t)ⁿ⁻ⁱ. On [0, 1] none is negative, and those of one degree sum to 1.";
    support::save(
        "basis",
        &Figure::new("The Bernstein basis", panels).with_subtitle(subtitle),
    )
}
