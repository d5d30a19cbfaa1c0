//! Running msolve, which finds all real solutions of a polynomial system by Gröbner bases.

use super::{Problem, Subject};
use crate::support::{best_seconds, seconds};
use rootbound::Rational;
use std::collections::BTreeMap;
use std::ffi::OsStr;
use std::process::Command;

/// It is stopped after this long, and the ratio is then an upper bound.
const MOST_SECONDS: &str = "10";

/// The coefficient of each product of variables, whose names ascend.
type Polynomial = BTreeMap<Vec<String>, Rational>;

fn product(a: &Polynomial, b: &Polynomial) -> Polynomial {
    let mut result = Polynomial::new();
    for ((left, p), (right, q)) in a.iter().flat_map(|a| b.iter().map(move |b| (a, b))) {
        let mut names = [&left[..], right].concat();
        names.sort();
        *result.entry(names).or_default() += p * q;
    }
    result
}

fn constant(value: Rational) -> Polynomial {
    [(Vec::new(), value)].into()
}

/// Multiplies out a text, since msolve reads no brackets. Each method gives `None` if it is no polynomial.
struct Reader<'a>(&'a str);

impl Reader<'_> {
    fn skips(&mut self, symbol: char) -> bool {
        self.0
            .strip_prefix(symbol)
            .map(|rest| self.0 = rest)
            .is_some()
    }

    fn word(&mut self) -> &str {
        let end = self.0.find(|c: char| !c.is_alphanumeric() && c != '.');
        let (word, rest) = self.0.split_at(end.unwrap_or(self.0.len()));
        self.0 = rest;
        word
    }

    fn sum(&mut self) -> Option<Polynomial> {
        let mut sum = Polynomial::new();
        while !self.0.is_empty() && !self.skips(')') {
            self.skips('+');
            let mut term = constant(if self.skips('-') { -1 } else { 1 }.into());
            term = product(&term, &self.power()?);
            while self.0.starts_with(['*', '/']) {
                let factor = match self.skips('/') || !self.skips('*') {
                    true => constant(Rational::ONE.checked_div(&self.word().parse().ok()?)?),
                    false => self.power()?,
                };
                term = product(&term, &factor);
            }
            term.into_iter()
                .for_each(|(names, factor)| *sum.entry(names).or_default() += factor);
        }
        Some(sum)
    }

    fn power(&mut self) -> Option<Polynomial> {
        let base = match (self.skips('('), self) {
            (true, reader) => (reader.sum()?, reader),
            (false, reader) => match reader.word() {
                name if name.starts_with('x') => {
                    ([(vec![name.into()], Rational::ONE)].into(), reader)
                }
                number => (constant(number.parse().ok()?), reader),
            },
        };
        let (base, reader) = base;
        let exponent: u32 = if reader.skips('^') {
            reader.word().parse().ok()?
        } else {
            1
        };
        Some((0..exponent).fold(constant(Rational::ONE), |power, _| product(&power, &base)))
    }
}

fn input(problem: &Problem) -> Option<String> {
    let expanded = |text: &String| {
        let terms = Reader(&text.replace(' ', ""))
            .sum()?
            .into_iter()
            .filter(|(_, factor)| !factor.is_zero());
        let term = |(names, factor): (Vec<String>, Rational)| {
            let powers = names
                .chunk_by(String::eq)
                .map(|run| format!("*{}^{}", run[0], run.len()));
            format!(
                "{}{factor}{}",
                if factor > Rational::ZERO { "+" } else { "" },
                powers.collect::<String>()
            )
        };
        Some(
            terms
                .map(term)
                .collect::<String>()
                .trim_start_matches('+')
                .to_owned(),
        )
    };
    let equations: Vec<String> = problem.texts.iter().map(expanded).collect::<Option<_>>()?;
    let names: Vec<&str> = problem.ranges.iter().map(|range| &range.0[..]).collect();
    Some(format!(
        "{}\n0\n{}\n",
        names.join(","),
        equations.join(",\n")
    ))
}

/// Its time on a polynomial system that has a time of IBEX too, less what it takes on `x = 0`.
pub(crate) fn time(program: &OsStr, problem: &Problem) -> Option<f64> {
    let is_wanted = matches!(problem.subject, Subject::System(_)) && problem.ibex_seconds.is_some();
    let path = format!("{}/msolve-input", env!("CARGO_TARGET_TMPDIR"));
    let time = |input: &str| {
        std::fs::write(&path, input).expect("a scratch file");
        let mut answer = None;
        let mut run = || {
            let output = Command::new("timeout")
                .arg(MOST_SECONDS)
                .arg(program)
                .args(["-p", "64", "-f", &path])
                .output();
            let output = output.expect("timeout runs");
            assert!(
                matches!(output.status.code(), Some(0 | 124)),
                "msolve failed on {}",
                problem.name
            );
            answer = output
                .status
                .success()
                .then(|| String::from_utf8_lossy(&output.stdout).into_owned());
        };
        let first = seconds(&mut run);
        (
            first.min(best_seconds((0.3 / first).min(30.0) as usize, run)),
            answer,
        )
    };
    let (whole, answer) = time(&input(problem).filter(|_| is_wanted)?);
    match answer {
        // Each coordinate is a pair in brackets, and so are each solution, their list and two headers.
        Some(answer) => {
            let found = (answer.matches('[').count() - 3) / (problem.ranges.len() + 1);
            assert!(
                found >= problem.count,
                "msolve finds only {found} solutions of {}",
                problem.name
            );
        }
        None => eprintln!("# msolve/{}: stopped after {MOST_SECONDS} s", problem.name),
    }
    Some((whole - time("x\n0\nx\n").0).max(0.05 * whole))
}
