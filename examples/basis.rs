//! Draws the Bernstein basis functions up to degree 5.

mod support;

use rootbound::BernsteinPolynomial;
use support::draw::{Ink, Panel, figure};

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
        let mut panel = Panel::graph("t", "").headed(&format!("n = {degree}"));
        panel.show([[0.0, 0.0], [1.0, 1.0]]);
        for (index, ink) in INKS.into_iter().enumerate().take(degree + 1) {
            let function = BernsteinPolynomial::<f64>::basis(index, degree)?;
            panel.line(ink, &format!("i = {index}"), support::graph(&function)?);
        }
        panels.push(panel);
    }
    let subtitle = "B(i, n) = C(n, i) tⁱ (1 − t)ⁿ⁻ⁱ. On [0, 1] none is negative, and those of one degree sum to 1.";
    support::save("basis", &figure("The Bernstein basis", subtitle, &panels))
}
