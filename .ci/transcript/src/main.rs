//! Prints answers of every layer of the library, which must be the same on every platform.
//!
//! The first line names the platform. Each other line is `PART CASE CALL = ANSWER`. `Debug` writes
//! the shortest decimal that reads back as the same float, and the sign of a zero, so equal text
//! means equal bits. Errors are answers too.

/// Prints each call with its answer.
macro_rules! show {
    ($case:ident: $($call:expr),+ $(,)?) => {{
        $($case.show(stringify!($call), &$call);)+
    }};
}

mod curves;
mod equations;
mod host;
mod numbers;
mod paths;
mod polynomials;
mod random;

use random::Random;
use rootbound::Result;
use std::fmt::Debug;

/// A name, the number of cases, and what runs one.
type Part = (&'static str, usize, fn(&Case, &mut Random) -> Result<()>);

const PARTS: [&[Part]; 5] = [
    numbers::PARTS,
    polynomials::PARTS,
    equations::PARTS,
    curves::PARTS,
    paths::PARTS,
];

struct Case {
    part: &'static str,
    index: usize,
}

impl Case {
    fn show(&self, call: &str, answer: &dyn Debug) {
        // Compilers space and break the text of a call in their own ways.
        let call: String = call.split_whitespace().collect();
        let Self { part, index } = self;
        host::print(&format!("{part} {index} {call} = {answer:?}\n"));
    }
}

fn main() {
    let [seed, effort] = host::settings();
    host::print(&(host::name() + "\n"));
    for (part, cases, run) in PARTS.concat() {
        let mut completed = 0;
        for index in 0..cases * effort as usize {
            let case = Case { part, index };
            // Each case has its own numbers, so that one difference does not spread.
            let outcome = run(&case, &mut Random::new(&format!("{seed} {part} {index}")));
            completed += usize::from(outcome.is_ok());
            show!(case: outcome);
        }
        assert!(2 * completed > cases, "most cases of {part} end early");
    }
}
