//! The two derivative methods against each other, and curve features beside `lyon_geom`.
//!
//! `cargo bench --bench derivatives -- --plot FILE.svg` also draws the comparison of the methods.

mod support;

use lyon_geom::{CubicBezierSegment, QuadraticBezierSegment, point};
use rootbound::{Bezier, DerivativeMethod};
use std::fmt::Write;
use std::hint::black_box;
use support::{Random, compare, report, seconds};

const DEGREES: [usize; 7] = [2, 3, 5, 10, 20, 50, 100];
const PARAMETER_COUNTS: [usize; 3] = [1, 10, 100];
const ROUNDS: usize = 15;

/// An order of derivative for each degree.
struct Order {
    name: &'static str,
    legend: &'static str,
    colour: &'static str,
    at: fn(usize) -> usize,
}

const ORDERS: [Order; 3] = [
    Order {
        name: "first",
        legend: "order 1",
        colour: "#0072b2",
        at: |_| 1,
    },
    Order {
        name: "half",
        legend: "order n/2",
        colour: "#d55e00",
        at: |degree| degree.div_ceil(2),
    },
    Order {
        name: "last",
        legend: "order n",
        colour: "#009e73",
        at: |degree| degree,
    },
];

fn random_curve(random: &mut Random, degree: usize) -> Bezier {
    Bezier::new((0..=degree).map(|_| [(); 2].map(|()| random.uniform(-1.0, 1.0)))).unwrap()
}

/// The seconds of a call by the hodograph, by the pyramid and by default.
fn time_methods(curve: &Bezier, order: usize, parameters: &[f64]) -> [f64; 3] {
    let methods = [
        Some(DerivativeMethod::Hodograph),
        Some(DerivativeMethod::Pyramid),
        None,
    ];
    let run = |method| {
        let (curve, list) = (black_box(curve), parameters.iter().copied());
        match method {
            Some(method) => curve.eval_derivative_by(method, order, list).unwrap(),
            None => curve.eval_derivative_many(order, list).unwrap(),
        }
    };
    let (first, second) = (run(methods[0]), run(methods[1]));
    let mut pairs = first.as_flattened().iter().zip(second.as_flattened());
    assert!(
        pairs.all(|(a, b)| !a.is_disjoint(*b)),
        "the methods disagree"
    );

    let calls = 1 + 100_000 / (parameters.len() * (curve.degree().pow(2) + 100));
    let mut best = [f64::INFINITY; 3];
    for _ in 0..ROUNDS {
        for (best, method) in best.iter_mut().zip(methods) {
            let time = seconds(|| (0..calls).for_each(|_| drop(black_box(run(method)))));
            *best = best.min(time / calls as f64);
        }
    }
    best
}

/// The hodograph's time over the pyramid's, by parameter count, order and degree.
fn compare_methods(random: &mut Random) -> [[[f64; 7]; 3]; 3] {
    let mut worst_default = (0.0, 1.0);
    let ratios = PARAMETER_COUNTS.map(|count| {
        let parameters: Vec<_> = (0..count).map(|_| random.uniform(0.0, 1.0)).collect();
        ORDERS.map(|order| {
            DEGREES.map(|degree| {
                let curve = random_curve(random, degree);
                let [hodograph, pyramid, default] =
                    time_methods(&curve, (order.at)(degree), &parameters);
                report(
                    &format!("hodograph/{degree}/{}/{count}", order.name),
                    hodograph,
                    pyramid,
                );
                let faster = hodograph.min(pyramid);
                if default / faster > worst_default.0 / worst_default.1 {
                    worst_default = (default, faster);
                }
                hodograph / pyramid
            })
        })
    });
    report("derivative-default/worst", worst_default.0, worst_default.1);
    ratios
}

/// One panel for each parameter count, on logarithmic axes.
fn plot(ratios: &[[[f64; 7]; 3]; 3]) -> Result<String, std::fmt::Error> {
    let mut svg = String::new();
    writeln!(
        svg,
        r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 840 350" font-family="sans-serif" font-size="13" text-anchor="middle">"#
    )?;
    writeln!(svg, r#"<rect width="840" height="350" fill="white"/>"#)?;
    writeln!(
        svg,
        r#"<text x="420" y="22" font-size="15">Hodograph time over pyramid time (below 1, the hodograph is faster)</text>"#
    )?;
    let y = |ratio: f64| 110.0 - 75.0 * ratio.log10();
    for (panel, (ratios, count)) in ratios.iter().zip(PARAMETER_COUNTS).enumerate() {
        let left = 60.0 + 260.0 * panel as f64;
        let x = |degree: usize| left + 230.0 * (degree as f64 / 2.0).log(50.0);
        let (middle, plural) = (left + 115.0, if count == 1 { "" } else { "s" });
        writeln!(
            svg,
            r#"<text x="{middle}" y="52">{count} parameter{plural}</text>"#
        )?;
        writeln!(svg, r#"<text x="{middle}" y="310">degree n</text>"#)?;
        for tick in [3.0, 1.0, 0.3, 0.1, 0.03, 0.01] {
            let (y, colour) = (y(tick), if tick == 1.0 { "#444" } else { "#ddd" });
            writeln!(svg, r#"<path d="M{left} {y:.1}h230" stroke="{colour}"/>"#)?;
            if panel == 0 {
                writeln!(
                    svg,
                    r#"<text x="50" y="{y:.1}" dy="4" text-anchor="end">{tick}</text>"#
                )?;
            }
        }
        for degree in DEGREES {
            writeln!(svg, r#"<text x="{:.1}" y="290">{degree}</text>"#, x(degree))?;
        }
        for (ratios, Order { colour, .. }) in ratios.iter().zip(ORDERS) {
            let corner = |(&ratio, degree)| format!("{:.1},{:.1} ", x(degree), y(ratio));
            let points: String = ratios.iter().zip(DEGREES).map(corner).collect();
            writeln!(
                svg,
                r#"<polyline points="{points}" fill="none" stroke="{colour}" stroke-width="2"/>"#
            )?;
        }
    }
    for (Order { legend, colour, .. }, x) in ORDERS.iter().zip([300, 420, 540]) {
        writeln!(
            svg,
            r#"<text x="{x}" y="338" fill="{colour}" font-weight="bold">{legend}</text>"#
        )?;
    }
    Ok(svg + "</svg>\n")
}

/// Proven features of random curves beside `lyon_geom`'s unproven ones.
fn compare_features(random: &mut Random) {
    const COUNT: usize = 2000;
    let at =
        |curve: &Bezier, i: usize| point(curve.coefficients()[i][0], curve.coefficients()[i][1]);
    macro_rules! compare_on {
        ($degree:literal, $peer:expr) => {{
            let curves: Vec<_> = (0..COUNT).map(|_| random_curve(random, $degree)).collect();
            let peers: Vec<_> = curves.iter().map($peer).collect();
            for (curve, peer) in curves.iter().zip(&peers) {
                assert!(
                    (curve.bounding_box().unwrap()[0].lo() - peer.bounding_box().min.x).abs()
                        < 1e-6
                );
            }
            compare(
                concat!("bounding-box/", $degree),
                ROUNDS,
                COUNT,
                || curves.iter().for_each(|c| _ = black_box(c.bounding_box())),
                || peers.iter().for_each(|c| _ = black_box(c.bounding_box())),
            );
            compare(
                concat!("extrema/", $degree),
                ROUNDS,
                COUNT,
                || curves.iter().for_each(|c| _ = black_box(c.extrema())),
                || {
                    peers
                        .iter()
                        .for_each(|c| c.for_each_monotonic_range(&mut |t| _ = black_box(t)))
                },
            );
        }};
    }
    compare_on!(2, |c| QuadraticBezierSegment {
        from: at(c, 0),
        ctrl: at(c, 1),
        to: at(c, 2)
    });
    compare_on!(3, |c| CubicBezierSegment {
        from: at(c, 0),
        ctrl1: at(c, 1),
        ctrl2: at(c, 2),
        to: at(c, 3)
    });
}

fn main() {
    let mut random = Random(1);
    let ratios = compare_methods(&mut random);
    compare_features(&mut random);
    if let Some(file) = std::env::args()
        .skip_while(|argument| argument != "--plot")
        .nth(1)
    {
        std::fs::write(&file, plot(&ratios).unwrap())
            .unwrap_or_else(|error| panic!("{file}: {error}"));
    }
}
