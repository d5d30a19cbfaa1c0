//! Equations, systems and minima, beside the times of IBEX that their cases record.
//!
//! Arguments pick cases by a part of their name. If `MSOLVE` names that program, it is run on the
//! polynomial systems. With `rayon`, all is timed on one thread, and the long cases on two as well.

mod equation_problems;
mod support;

use equation_problems::{Problem, msolve};
use support::{best_seconds, readable, report, seconds};

/// A case that takes this many seconds is long.
#[cfg(feature = "rayon")]
const LONG: f64 = 0.02;

/// The best time of as many rounds as fit in a fifth of a second, and at least two.
fn time(problem: &Problem) -> f64 {
    let mut count = 0;
    let first = seconds(|| count = problem.solve());
    assert_eq!(
        count, problem.count,
        "{}: the number of answers",
        problem.name
    );
    let rounds = (0.2 / first).clamp(1.0, 200.0) as usize;
    first.min(best_seconds(rounds, || _ = problem.solve()))
}

#[cfg(feature = "rayon")]
fn time_on(threads: usize, problem: &Problem) -> f64 {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build();
    pool.expect("threads").install(|| time(problem))
}

#[cfg(not(feature = "rayon"))]
fn time_on(_: usize, problem: &Problem) -> f64 {
    time(problem)
}

fn print_mean(name: &str, ratios: &[f64]) {
    if !ratios.is_empty() {
        let logarithms: f64 = ratios.iter().map(|ratio| ratio.ln()).sum();
        println!(
            "{name}/geometric-mean {:.3}",
            (logarithms / ratios.len() as f64).exp()
        );
    }
}

fn main() {
    let filters: Vec<String> = std::env::args()
        .skip(1)
        .filter(|word| !word.starts_with("--"))
        .collect();
    let is_chosen = |problem: &Problem| {
        filters.is_empty() || filters.iter().any(|part| problem.name.contains(part))
    };
    let program = std::env::var_os("MSOLVE");
    let mut beside_msolve = Vec::new();
    for group in ["functions", "systems", "minima", "more"] {
        let mut ratios = Vec::new();
        for problem in equation_problems::read(group).into_iter().filter(is_chosen) {
            let (name, ours) = (&problem.name, time_on(1, &problem));
            match problem.ibex_seconds {
                Some(peer) => {
                    report(name, ours, peer);
                    ratios.push(ours / peer);
                }
                None => eprintln!("# {name}: ours {}", readable(ours)),
            }
            #[cfg(feature = "rayon")]
            if ours > LONG && group != "functions" {
                report(&format!("two-threads/{name}"), time_on(2, &problem), ours);
            }
            if let Some(peer) = program
                .as_ref()
                .and_then(|program| msolve::time(program, &problem))
            {
                report(&format!("msolve/{name}"), ours, peer);
                beside_msolve.push(ours / peer);
            }
        }
        print_mean(group, &ratios);
    }
    print_mean("msolve", &beside_msolve);
}
