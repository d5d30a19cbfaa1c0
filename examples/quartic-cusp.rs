//! Draws a quartic with a cusp beside its first and second derivative.

mod support;

use rootbound::plot::{Figure, Ink, Mark, Panel};
use rootbound::{Bezier, EFloat64, Rational};

fn main() -> support::Outcome {
    // Thirds and fifths are not doubles, and rounding them could remove the cusp.
    let point =
        |thirds: i32, fifths: i32| Ok([Rational::new(thirds, 3)?, Rational::new(fifths, 5)?]);
    let points = [
        point(-2, -4),
        point(1, 1),
        point(0, 0),
        point(-1, 1),
        point(2, -4),
    ];
    let curve = Bezier::new(points.into_iter().collect::<rootbound::Result<Vec<_>>>()?)?;
    let cusps = curve.cusps()?.list()?;

    let mut panels = Vec::new();
    for (order, name, ink) in [
        (0, "b", Ink::Blue),
        (1, "b′", Ink::Green),
        (2, "b″", Ink::Purple),
    ] {
        let derivative = curve.nth_derivative(order);
        let mut panel = Panel::plane().with_heading(&format!("{name}(t)"));
        panel.bezier(ink, "", &derivative.to_intervals())?;
        for cusp in &cusps {
            let [x, y] = derivative.eval(cusp.lo())?;
            println!("{name}({}) = ({x}, {y})", cusp.lo());
            let point = [&x, &y].map(|value| EFloat64::from(value).mid());
            panel.mark(
                Mark::Diamond,
                Ink::Red,
                &format!("t = {}", cusp.lo()),
                point,
            );
            panel.label(point, format!("({x}, {y})").replace('-', "−"));
        }
        panels.push(panel);
    }
    let subtitle =
        "At the cusp the first derivative passes through the origin, and the second does not.";
    support::save(
        "quartic-cusp",
        &Figure::new("A quartic cusp and its derivatives", panels).with_subtitle(subtitle),
    )
}
