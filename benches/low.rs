//! Low degrees beside `polycool`. Prints `name ratio` lines: our time over the peer's.
//!
//! With the argument `low` it prints only `roots/N` and `batch/3`. Any other argument selects the
//! lines whose names start with it. `degenerate/…` is relative to our own time on random input of
//! that degree, and `parallel/3` to our batch on one thread.

mod low_degree;
mod support;

use low_degree::{Peer, binomial, random_coefficients, to_monomial};
use rootbound::{BernsteinPolynomial, Polynomial, Result, Root, Roots};
use std::hint::black_box;
use support::{Random, best_seconds, compare, report};

const HEADLINE: [&str; 5] = ["roots/3", "roots/5", "roots/10", "roots/20", "batch/3"];
const ROUNDS: usize = 40;
/// Stands in for the real line, which the peer cannot search. Wider would only slow the peer.
const PEER_REACH: f64 = 1e3;

/// Enough different polynomials that the branch predictor cannot learn them.
fn count(degree: usize) -> usize {
    if degree <= 5 { 8192 } else { 2048 }
}

fn bernstein(inputs: &[Vec<f64>]) -> Result<Vec<BernsteinPolynomial>> {
    inputs
        .iter()
        .map(|c| BernsteinPolynomial::new(c.iter().copied()))
        .collect()
}

fn monomial(inputs: &[Vec<f64>]) -> Result<Vec<Polynomial>> {
    inputs
        .iter()
        .map(|c| Polynomial::new(c.iter().copied()))
        .collect()
}

/// Random Bernstein polynomials, and the same ones in the monomial basis.
fn in_both_bases(degree: usize) -> (Vec<Vec<f64>>, Vec<Vec<f64>>) {
    let inputs = random_coefficients(degree, count(degree));
    let converted = inputs.iter().map(|c| to_monomial(c)).collect();
    (inputs, converted)
}

/// Panics unless the answers agree. The peer's are not proven, and the change of basis rounds, so
/// one polynomial in a thousand may differ.
fn check(name: &str, ours: &[Vec<Root>], peer: &Peer, (lo, hi): (f64, f64)) {
    let (mut answers, mut different) = (ours.iter(), 0);
    peer.solve(lo, hi, |theirs| {
        let answer = answers
            .next()
            .expect("both sides solve the same polynomials");
        let roots: Vec<_> = answer
            .iter()
            .map(Root::lo)
            .filter(|root| (lo..=hi).contains(root))
            .collect();
        let is_close = |(a, b): (&f64, &f64)| (a - b).abs() <= 1e-5 * a.abs().max(1.0);
        different +=
            usize::from(roots.len() != theirs.len() || !roots.iter().zip(theirs).all(is_close));
    });
    assert!(
        different * 1000 <= ours.len(),
        "{name}: {different} answers differ from polycool's"
    );
}

fn race(name: &str, items: usize, ours: impl FnMut(), peer: &Peer, (lo, hi): (f64, f64)) {
    compare(name, ROUNDS, items, ours, || {
        peer.solve(lo, hi, |roots| _ = black_box(roots))
    });
}

fn solve_each<P>(polynomials: &[P], solve: impl Fn(&P) -> Result<Roots<Root>>) {
    for polynomial in polynomials {
        black_box(&solve(polynomial));
    }
}

fn single_calls<P>(
    name: &str,
    polynomials: &[P],
    solve: impl Fn(&P) -> Result<Roots<Root>>,
    peer: &Peer,
    range: (f64, f64),
) -> Result<()> {
    let answers = polynomials.iter().map(|p| Ok(solve(p)?.list()?.to_vec()));
    check(name, &answers.collect::<Result<Vec<_>>>()?, peer, range);
    race(
        name,
        polynomials.len(),
        || solve_each(polynomials, &solve),
        peer,
        range,
    );
    Ok(())
}

fn roots(name: &str, degree: usize) -> Result<()> {
    let (inputs, converted) = in_both_bases(degree);
    single_calls(
        name,
        &bernstein(&inputs)?,
        |p| p.roots(),
        &Peer::new(&converted),
        (0.0, 1.0),
    )
}

fn monomial_roots(name: &str, degree: usize) -> Result<()> {
    let (_, inputs) = in_both_bases(degree);
    single_calls(
        name,
        &monomial(&inputs)?,
        |p| p.roots_in(0.0..=1.0),
        &Peer::new(&inputs),
        (0.0, 1.0),
    )
}

fn range(name: &str, degree: usize) -> Result<()> {
    let inputs = random_coefficients(degree, count(degree));
    single_calls(
        name,
        &monomial(&inputs)?,
        |p| p.roots_in(-2.0..=3.0),
        &Peer::new(&inputs),
        (-2.0, 3.0),
    )
}

fn real_line(name: &str, degree: usize) -> Result<()> {
    let inputs = random_coefficients(degree, count(degree));
    single_calls(
        name,
        &monomial(&inputs)?,
        |p| p.roots(),
        &Peer::new(&inputs),
        (-PEER_REACH, PEER_REACH),
    )
}

fn batch(name: &str, degree: usize) -> Result<()> {
    let (inputs, converted) = in_both_bases(degree);
    let (polynomials, peer) = (bernstein(&inputs)?, Peer::new(&converted));
    let solve = || BernsteinPolynomial::batch(&polynomials).roots();
    let answers: Vec<_> = solve()?
        .iter()
        .map(|roots| roots.map(<[_]>::to_vec))
        .collect::<Result<_>>()?;
    check(name, &answers, &peer, (0.0, 1.0));
    race(
        name,
        polynomials.len(),
        || _ = black_box(solve()),
        &peer,
        (0.0, 1.0),
    );
    Ok(())
}

#[cfg(feature = "rayon")]
fn parallel(name: &str, degree: usize) -> Result<()> {
    let polynomials = bernstein(&random_coefficients(degree, 1 << 18))?;
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(2)
        .build()
        .expect("two threads can start");
    let search = || BernsteinPolynomial::batch(&polynomials);
    assert!(
        pool.install(|| search().par_roots())? == search().roots()?,
        "{name}: the answers differ"
    );
    let on_two = || _ = black_box(pool.install(|| search().par_roots()));
    compare(name, ROUNDS, polynomials.len(), on_two, || {
        _ = black_box(search().roots())
    });
    Ok(())
}

fn small_integer(random: &mut Random, limit: u64) -> f64 {
    (random.bits() % (2 * limit + 1)) as f64 - limit as f64
}

/// A Bernstein polynomial with these roots, given as (numerator, denominator), and a random
/// cofactor with integer coefficients up to `limit`. Exact if all these numbers are small integers.
fn planted(random: &mut Random, degree: usize, roots: &[(f64, f64)], limit: u64) -> Vec<f64> {
    // In the basis tⁱ(1 − t)ⁿ⁻ⁱ, a product is a convolution.
    let mut scaled: Vec<_> = (roots.len()..=degree)
        .map(|_| small_integer(random, limit))
        .collect();
    for &(numerator, denominator) in roots {
        scaled.push(0.0);
        for i in (0..scaled.len()).rev() {
            let below = if i > 0 { scaled[i - 1] } else { 0.0 };
            scaled[i] = below * (denominator - numerator) - scaled[i] * numerator;
        }
    }
    // 60 is a multiple of every binomial coefficient up to degree 5.
    (0..=degree)
        .map(|i| scaled[i] * (60.0 / binomial(degree, i)))
        .collect()
}

/// Reports the slowest kind of degenerate input, and lists all kinds on standard error.
fn degenerate(name: &str, degree: usize) -> Result<()> {
    type Kind = fn(&mut Random, usize) -> Vec<f64>;
    let kinds: [(&str, Kind); 9] = [
        ("small integers", |r, n| {
            (0..=n).map(|_| small_integer(r, 3)).collect()
        }),
        ("roots at 0 and 1", |r, n| {
            planted(r, n, &[(0.0, 1.0), (1.0, 1.0)], 1 << 40)
        }),
        ("root at 1/2", |r, n| planted(r, n, &[(1.0, 2.0)], 1 << 40)),
        ("roots at 1/4, 3/8", |r, n| {
            planted(r, n, &[(1.0, 4.0), (3.0, 8.0)], 99)
        }),
        ("double root at 1/2", |r, n| {
            planted(r, n, &[(1.0, 2.0); 2], 1 << 40)
        }),
        ("double root at 1/3", |r, n| {
            planted(r, n, &[(1.0, 3.0); 2], 99)
        }),
        ("all roots at 2/7", |r, n| {
            planted(r, n, &vec![(2.0, 7.0); n], 99)
        }),
        ("two repeated roots", |r, n| {
            planted(
                r,
                n,
                &[(1.0, 3.0), (1.0, 3.0), (3.0, 4.0), (3.0, 4.0), (3.0, 4.0)][..n],
                99,
            )
        }),
        ("double root, rounded", |r, n| {
            let root = (r.uniform(0.0, 1.0), 1.0);
            planted(r, n, &[root; 2], 99)
        }),
    ];
    let time = |inputs: &[Vec<f64>]| -> Result<f64> {
        let polynomials = bernstein(inputs)?;
        Ok(best_seconds(ROUNDS, || solve_each(&polynomials, |p| p.roots())) / inputs.len() as f64)
    };
    let (mut random, mut slowest) = (Random(degree as u64), 0.0_f64);
    for (kind, generate) in kinds {
        let seconds = time(
            &(0..2048)
                .map(|_| generate(&mut random, degree))
                .collect::<Vec<_>>(),
        )?;
        eprintln!("# {name}: {kind}: {}", support::readable(seconds));
        slowest = slowest.max(seconds);
    }
    report(
        name,
        slowest,
        time(&random_coefficients(degree, count(degree)))?,
    );
    Ok(())
}

fn main() -> Result<()> {
    type Benchmark = fn(&str, usize) -> Result<()>;
    let benchmarks: &[(&str, Benchmark, &[usize])] = &[
        ("roots", roots, &[2, 3, 5, 10, 20]),
        ("batch", batch, &[3, 5, 10]),
        ("monomial", monomial_roots, &[3, 5, 10, 20]),
        ("range", range, &[3, 5, 10]),
        ("real-line", real_line, &[2, 3, 5, 10, 20]),
        ("degenerate", degenerate, &[2, 3, 4, 5]),
        #[cfg(feature = "rayon")]
        ("parallel", parallel, &[3]),
    ];
    let selection = std::env::args()
        .skip(1)
        .find(|argument| !argument.starts_with('-'));
    for &(family, run, degrees) in benchmarks {
        for &degree in degrees {
            let name = format!("{family}/{degree}");
            let is_selected = match selection.as_deref() {
                None => true,
                Some("low") => HEADLINE.contains(&name.as_str()),
                Some(prefix) => name.starts_with(prefix),
            };
            if is_selected {
                run(&name, degree)?;
            }
        }
    }
    Ok(())
}
