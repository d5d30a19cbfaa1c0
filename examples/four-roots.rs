//! Finds and draws the four roots of a Bernstein polynomial of degree 6.

mod support;

use rootbound::BernsteinPolynomial;
use support::draw::{Ink, Mark, Panel, figure};

fn main() -> support::Outcome {
    let polynomial = BernsteinPolynomial::new([0.3, -0.7, 0.8, 0.1, -0.8, 0.4, 0.1])?;

    let mut panel = Panel::graph("t", "p(t)");
    panel.line(Ink::Blue, "polynomial", support::graph(&polynomial)?);
    let abscissas = (0..).map(|index| f64::from(index) / polynomial.degree() as f64);
    let corners = abscissas
        .zip(polynomial.coefficients())
        .map(|(t, &value)| [t, value]);
    panel.polygon(Ink::Grey, "control polygon", corners.collect());
    for root in polynomial.roots()?.list()? {
        println!("a root in {}", root.enclosure());
        panel.mark(Mark::Dot, Ink::Red, "simple root", [root.lo(), 0.0]);
        panel.label([root.lo(), 0.0], format!("≈ {:.4}", root.lo()));
    }
    let title = "Four roots, each between two adjacent doubles";
    let subtitle = "Bernstein coefficients 0.3, −0.7, 0.8, 0.1, −0.8, 0.4, 0.1";
    support::save("four-roots", &figure(title, subtitle, &[panel]))
}
