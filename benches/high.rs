//! High-degree polynomials on the real line, beside PARI/GP's `polrootsreal` at 64 bits.
//!
//! Arguments pick cases by a part of their name. `--alone` leaves PARI out. With the feature `cli`,
//! `process/…` sets a whole run of the command line against the time that PARI takes to solve.

mod support;

use rootbound::{Polynomial, Rational, Root};
use rug::Integer;
use std::io::Write;
use std::process::{Command, Stdio};
use support::{Random, best_seconds, readable, report, seconds};

/// PARI is stopped after this long, and the ratio is then an upper bound.
const PEER_SECONDS: u32 = 40;

type Coefficients = Vec<Integer>;

fn product(a: &[Integer], b: &[Integer]) -> Coefficients {
    let mut result = vec![Integer::new(); a.len() + b.len() - 1];
    for (i, x) in a.iter().enumerate() {
        for (j, y) in b.iter().enumerate() {
            result[i + j] += x * y;
        }
    }
    result
}

/// Coefficients uniform among the signed integers of `bits` bits.
fn random(degree: usize, bits: u32, seed: u64) -> Coefficients {
    let mut source = Random(seed);
    let mut coefficient = || {
        let words: Vec<u64> = (0..bits.div_ceil(64)).map(|_| source.bits()).collect();
        Integer::from_digits(&words, rug::integer::Order::Lsf).keep_signed_bits(bits)
    };
    (0..=degree).map(|_| coefficient()).collect()
}

fn wilkinson(degree: i32) -> Coefficients {
    (1..=degree).fold(vec![1.into()], |p, k| product(&p, &[(-k).into(), 1.into()]))
}

fn chebyshev(degree: usize) -> Coefficients {
    let (mut before, mut current): (Coefficients, Coefficients) =
        (vec![1.into()], vec![0.into(), 1.into()]);
    for _ in 1..degree {
        let mut next = product(&current, &[0.into(), 2.into()]);
        next.iter_mut().zip(&before).for_each(|(c, b)| *c -= b);
        (before, current) = (current, next);
    }
    current
}

/// n! times the Laguerre polynomial.
fn laguerre(degree: u32) -> Coefficients {
    let factorial = |k| Integer::from(Integer::factorial(k));
    let term = |k| {
        Integer::from(degree).binomial(k) * factorial(degree) / factorial(k)
            * if k % 2 == 0 { 1 } else { -1 }
    };
    (0..=degree).map(term).collect()
}

/// p ← x·p² + 1.
fn mandelbrot(steps: usize) -> Coefficients {
    (0..steps).fold(vec![1.into()], |p, _| {
        [vec![1.into()], product(&p, &p)].concat()
    })
}

/// xⁿ − 2(ax − 1)².
fn mignotte(degree: usize, a: i64) -> Coefficients {
    let mut p: Coefficients = [-2, 4 * a, -2 * a * a].map(Integer::from).into();
    p.resize(degree, Integer::new());
    p.push(1.into());
    p
}

/// f²g with random f and g.
fn squares(degree: usize) -> Coefficients {
    let f = random(degree / 4, 31, 5);
    product(&product(&f, &f), &random(degree / 2, 31, 6))
}

fn cases() -> Vec<(&'static str, Coefficients)> {
    vec![
        ("random-100", random(100, 53, 1)),
        ("random-1000", random(1000, 53, 2)),
        ("random-4000", random(4000, 53, 3)),
        ("random-500-wide", random(500, 2000, 4)),
        ("wilkinson-100", wilkinson(100)),
        ("wilkinson-300", wilkinson(300)),
        ("chebyshev-100", chebyshev(100)),
        ("chebyshev-500", chebyshev(500)),
        ("laguerre-200", laguerre(200)),
        ("mandelbrot-255", mandelbrot(8)),
        ("mignotte-129", mignotte(129, 65535)),
        ("squares-400", squares(400)),
    ]
}

/// Our roots, and the best time of about half a second's runs.
fn ours(coefficients: &[Integer]) -> (Vec<Root>, f64) {
    let exact = coefficients
        .iter()
        .map(|c| c.to_string().parse::<Rational>().unwrap());
    let polynomial = Polynomial::new(exact).unwrap();
    let mut roots = Vec::new();
    let mut solve = || roots = polynomial.roots().unwrap().list().unwrap().to_vec();
    let rounds = (0.5 / seconds(&mut solve)).clamp(2.0, 200.0) as usize;
    let time = best_seconds(rounds, solve);
    (roots, time)
}

/// The best time of the command line, from its start to its last line of JSON.
fn process(binary: &str, coefficients: &[Integer], roots: &[Root]) -> f64 {
    let file = concat!(env!("CARGO_TARGET_TMPDIR"), "/polynomial.txt");
    std::fs::write(file, format!("{coefficients:?}\n")).unwrap();
    let mut command = Command::new(binary);
    command.args(["roots", "--json", "--file", file]);
    let answer: serde_json::Value =
        serde_json::from_slice(&command.output().unwrap().stdout).unwrap();
    let found = answer["roots"]
        .as_array()
        .unwrap()
        .iter()
        .map(|root| root["lo"].as_f64());
    assert!(found.eq(roots.iter().map(|root| Some(root.lo()))));
    best_seconds(50, || assert!(command.output().unwrap().status.success()))
}

/// PARI's roots with multiplicity and its best time, or `None` if it ran out of time.
fn pari(coefficients: &[Integer]) -> Option<(Vec<f64>, f64)> {
    // Its clock counts milliseconds, so each round repeats the call for a tenth of a second.
    let script = format!(
        "default(realbitprecision, 64); p = Polrev({coefficients:?});\n\
         round_() = my(t = getabstime(), n = 0); \
         until(getabstime() - t >= 100, r = polrootsreal(p); n++); (getabstime() - t) / n;\n\
         best = alarm({PEER_SECONDS}, round_());\n\
         if(type(best) == \"t_ERROR\", print(errname(best)); quit);\n\
         if(best < 2000, for(i = 1, 4, best = min(best, round_())));\n\
         printf(\"%.6f\\n\", best); for(i = 1, #r, printf(\"%.20e\\n\", r[i]));\n"
    );
    let mut gp = Command::new("gp")
        .args(["-q", "-f", "-s", "4G", "-D", "nbthreads=1"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .expect("PARI/GP's `gp` is not installed; scripts/bench installs it");
    gp.stdin
        .take()
        .unwrap()
        .write_all(script.as_bytes())
        .unwrap();
    let output = String::from_utf8(gp.wait_with_output().unwrap().stdout).unwrap();
    if output.trim() == "e_ALARM" {
        return None;
    }
    let mut numbers = output
        .lines()
        .map(|line| line.replace(' ', "").parse::<f64>().expect(line));
    let milliseconds = numbers.next().expect("PARI printed nothing");
    Some((numbers.collect(), milliseconds / 1e3))
}

/// A 64-bit approximation of a root rounds to one of the two floats around it.
fn check_agreement(name: &str, roots: &[Root], peer: &[f64]) {
    let repeated: Vec<_> = roots
        .iter()
        .flat_map(|root| vec![root; root.multiplicity()])
        .collect();
    assert_eq!(
        repeated.len(),
        peer.len(),
        "{name}: the numbers of roots differ"
    );
    for (root, &x) in repeated.into_iter().zip(peer) {
        assert!(
            root.enclosure().contains(x),
            "{name}: {root:?} misses PARI's {x}"
        );
    }
}

/// The time from degree 1,000 to 10,000 over what n² log n predicts, and the memory it took.
fn growth() {
    let total = |degree| {
        (0..4)
            .map(|seed| ours(&random(degree, 53, seed)).1)
            .sum::<f64>()
            / 4.0
    };
    let predicted = total(1000) * 100.0 * 10_000_f64.ln() / 1000_f64.ln();
    report("high/growth", total(10_000), predicted);
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    if let Some(peak) = status.lines().find_map(|line| line.strip_prefix("VmHWM:")) {
        eprintln!(
            "# peak memory of this process after degree 10,000: {}",
            peak.trim()
        );
    }
}

fn main() {
    let (flags, filters): (Vec<_>, Vec<_>) =
        std::env::args().skip(1).partition(|a| a.starts_with("--"));
    let wanted = |name: &str| filters.is_empty() || filters.iter().any(|part| name.contains(part));
    if wanted("growth") {
        growth();
    }
    let mut times = Vec::new();
    for (name, coefficients) in cases().into_iter().filter(|(name, _)| wanted(name)) {
        let (roots, our_time) = ours(&coefficients);
        if flags.iter().any(|flag| flag == "--alone") {
            eprintln!(
                "# high/{name}: {} roots in {}",
                roots.len(),
                readable(our_time)
            );
            continue;
        }
        let answer = pari(&coefficients);
        match &answer {
            Some((peer_roots, _)) => check_agreement(name, &roots, peer_roots),
            None => eprintln!("# high/{name}: PARI was stopped, so the ratio is an upper bound"),
        }
        let peer_time = answer.map_or(PEER_SECONDS.into(), |(_, time)| time);
        report(&format!("high/{name}"), our_time, peer_time);
        if let Some(binary) = option_env!("CARGO_BIN_EXE_rootbound")
            && cfg!(feature = "cli")
            && name.starts_with("wilkinson")
        {
            report(
                &format!("process/{name}"),
                process(binary, &coefficients, &roots),
                peer_time,
            );
        }
        times.push((our_time, peer_time));
    }
    if times.len() > 1 {
        let mean = |time: fn(&(f64, f64)) -> f64| {
            (times.iter().map(|t| time(t).ln()).sum::<f64>() / times.len() as f64).exp()
        };
        report("high/geometric-mean", mean(|t| t.0), mean(|t| t.1));
    }
}
