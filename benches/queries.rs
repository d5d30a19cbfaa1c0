//! Queries on polynomials and curves. Prints `name ratio` lines: our time over the peer's.
//!
//! `minimum/N`, `sign/N` and `solve/N` take random Bernstein polynomials of degree N on [0, 1], and
//! are set against `polycool` finding their roots. `nearest/3` and `bounding-box/kurbo` take random
//! cubics, beside `kurbo`. An argument selects the lines whose names start with it.

#[allow(dead_code, reason = "the benchmark of roots uses the rest")]
mod low_degree;
mod support;

use kurbo::{CubicBez, ParamCurveExtrema, ParamCurveNearest, Point};
use low_degree::{Peer, random_coefficients, to_monomial};
use rootbound::{BernsteinPolynomial, Bezier, Result, Sign};
use std::hint::black_box;
use support::{Random, compare, is_selected};

const ROUNDS: usize = 30;
/// Enough different inputs that the branch predictor cannot learn them.
const COUNT: usize = 4096;
const LEVEL: f64 = 0.1;
const KURBO_ACCURACY: f64 = 1e-9;

fn each<T, R>(items: &[T], query: impl Fn(&T) -> R) {
    for item in items {
        black_box(&query(black_box(item)));
    }
}

/// The answers must fit the values on a grid.
fn check(p: &BernsteinPolynomial) -> Result<()> {
    let grid = p.eval_many((0..=16).map(|i| f64::from(i) / 16.0))?;
    let least = p.minimum(0.0..=1.0)?.expect("the range is bounded");
    assert!(grid.iter().all(|value| least.value().lo() <= value.hi()));
    assert!(!p.eval(least.parameters()[0])?.is_disjoint(least.value()));
    assert_eq!(
        p.sign(0.0..=1.0)? == Sign::Positive,
        least.value().lo() > 0.0
    );
    let solutions = p.solve(LEVEL, 0.0..=1.0)?.list()?;
    assert_eq!(
        solutions.len() % 2 == 0,
        (grid[0].lo() > LEVEL) == (grid[16].lo() > LEVEL)
    );
    for root in &solutions {
        assert!(p.eval(root.enclosure())?.contains(LEVEL));
    }
    Ok(())
}

fn polynomials(degree: usize) -> Result<()> {
    let inputs = random_coefficients(degree, COUNT);
    let peer = Peer::new(&Vec::from_iter(inputs.iter().map(|c| to_monomial(c))));
    let ours = inputs.into_iter().map(BernsteinPolynomial::new);
    let ours = ours.collect::<Result<Vec<_>>>()?;
    let race = |query: &str, work: &dyn Fn()| {
        let name = format!("{query}/{degree}");
        if is_selected(&name) {
            ours[..COUNT / 8].iter().try_for_each(check)?;
            compare(&name, ROUNDS, COUNT, work, || {
                peer.solve(0.0, 1.0, |roots| _ = black_box(roots))
            });
        }
        Ok(())
    };
    race("minimum", &|| each(&ours, |p| p.minimum(0.0..=1.0)))?;
    race("sign", &|| each(&ours, |p| p.sign(0.0..=1.0)))?;
    race("solve", &|| each(&ours, |p| p.solve(LEVEL, 0.0..=1.0)))
}

fn cubics() -> Result<()> {
    let mut random = Random(3);
    let (mut ours, mut peers) = (Vec::new(), Vec::new());
    for _ in 0..COUNT {
        let [a, b, c, d, target] = [[(); 2]; 5].map(|p| p.map(|()| random.uniform(0.0, 1.0)));
        ours.push((Bezier::new([a, b, c, d])?, target));
        let [a, b, c, d, target] = [a, b, c, d, target].map(|[x, y]| Point::new(x, y));
        peers.push((CubicBez::new(a, b, c, d), target));
    }
    for ((curve, target), (peer, point)) in ours.iter().zip(&peers) {
        let distance = peer.nearest(*point, KURBO_ACCURACY).distance_sq.sqrt();
        assert!((curve.nearest(*target)?.distance().lo() - distance).abs() < 1e-6);
        let ([x, y], theirs) = (curve.bounding_box()?, peer.bounding_box());
        let gaps = [
            x.lo() - theirs.x0,
            x.hi() - theirs.x1,
            y.lo() - theirs.y0,
            y.hi() - theirs.y1,
        ];
        assert!(gaps.iter().all(|gap| gap.abs() < 1e-6));
    }
    if is_selected("nearest/3") {
        compare(
            "nearest/3",
            ROUNDS,
            COUNT,
            || each(&ours, |(curve, point)| curve.nearest(*point)),
            || {
                each(&peers, |(curve, point)| {
                    curve.nearest(*point, KURBO_ACCURACY)
                })
            },
        );
    }
    if is_selected("bounding-box/kurbo") {
        compare(
            "bounding-box/kurbo",
            ROUNDS,
            COUNT,
            || each(&ours, |(curve, _)| curve.bounding_box()),
            || each(&peers, |(curve, _)| curve.bounding_box()),
        );
    }
    Ok(())
}

fn main() -> Result<()> {
    [3, 5, 10].into_iter().try_for_each(polynomials)?;
    cubics()
}
