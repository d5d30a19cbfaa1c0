//! Finds and draws the four roots of a Bernstein polynomial of degree 6.

mod support;

use rootbound::BernsteinPolynomial;
use rootbound::plot::{Figure, Ink, Mark, Panel};

fn main() -> support::Outcome {
    let polynomial = BernsteinPolynomial::new([0.3, -0.7, 0.8, 0.1, -0.8, 0.4, 0.1])?;

    let mut panel = Panel::graph("t", "p(t)");
    let graph = (0..=120)
        .map(|step| f64::from(step) / 120.0)
        .map(|t| Ok([t, polynomial.eval(t)?.mid()]));
    panel.line(
        Ink::Blue,
        "polynomial",
        graph.collect::<rootbound::Result<Vec<_>>>()?,
    );
    let abscissas = (0..).map(|index| f64::from(index) / polynomial.degree() as f64);
    let corners = abscissas
        .zip(polynomial.coefficients())
        .map(|(t, &value)| [t, value]);
    panel.polygon(Ink::Grey, "control polygon", corners);
    for root in polynomial.roots()?.list()? {
        println!("a root in {}", root.enclosure());
        panel.mark(Mark::Dot, Ink::Red, "simple root", [root.lo(), 0.0]);
        panel.label([root.lo(), 0.0], format!("≈ {:.4}", root.lo()));
    }
    let title = "Four roots, each between two adjacent doubles";
    let subtitle = "Bernstein coefficients 0.3, −0.7, 0.8, 0.1, −0.8, 0.4, 0.1";
    support::save(
        "four-roots",
        &Figure::new(title, [panel]).with_subtitle(subtitle),
    )
}
