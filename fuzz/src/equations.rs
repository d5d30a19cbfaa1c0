//! Random expressions with planted solutions: their roots, systems, minima, values and derivatives.

use crate::source::Source;
use crate::tree::{self, Dice};

pub fn equations(data: &[u8]) {
    let mut source = Source(data);
    let judge = source.pick(&[
        tree::judge_roots,
        tree::judge_system,
        tree::judge_minimum,
        tree::judge_evaluation,
    ]);
    judge(&mut Dice::new(&mut |count| source.below(count)));
}
