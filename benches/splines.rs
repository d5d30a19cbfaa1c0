//! Roots of a long cubic spline, beside SciPy's `PPoly.roots`. `PYTHON` names a Python with SciPy.

mod support;

use rootbound::{Spline, SplineEnds};
use std::io::Write;
use std::process::{Command, Stdio};
use support::{Random, best_seconds, report};

const PIECES: usize = 100_000;

/// SciPy's count of roots and its time.
fn peer(knots: &[f64], values: &[f64]) -> (usize, f64) {
    let mut python = Command::new(std::env::var_os("PYTHON").unwrap_or("python3".into()))
        .arg(concat!(
            env!("CARGO_MANIFEST_DIR"),
            "/benches/peers/ppoly.py"
        ))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .expect("Python starts");
    let lines: String = knots
        .iter()
        .zip(values)
        .map(|(x, y)| format!("{x} {y}\n"))
        .collect();
    python
        .stdin
        .take()
        .unwrap()
        .write_all(lines.as_bytes())
        .expect("Python has SciPy");
    let output = String::from_utf8(python.wait_with_output().unwrap().stdout).unwrap();
    let (count, seconds) = output.trim().split_once(' ').expect("a count and a time");
    (count.parse().unwrap(), seconds.parse().unwrap())
}

fn main() {
    let mut random = Random(7);
    let knots: Vec<_> = (0..=PIECES)
        .map(|i| (i as f64 + random.uniform(0.0, 0.5)) / 1000.0)
        .collect();
    let noise: Vec<_> = knots.iter().map(|_| random.uniform(-1.0, 1.0)).collect();
    let wave: Vec<_> = knots.iter().map(|t| (50.0 * t).sin() + 0.3).collect();
    for (name, values) in [("spline/noise", noise), ("spline/wave", wave)] {
        let spline = Spline::cubic(
            knots.iter().copied(),
            values.iter().copied(),
            SplineEnds::NotAKnot,
        )
        .unwrap();
        let (count, peer_seconds) = peer(&knots, &values);
        let seconds = best_seconds(5, || assert_eq!(spline.solve(0.0).unwrap().len(), count));
        report(name, seconds / PIECES as f64, peer_seconds / PIECES as f64);
    }
}
