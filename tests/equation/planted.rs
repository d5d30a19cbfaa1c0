//! Random expressions with planted solutions, poles, kinks and edges, judged by MPFR.

use crate::oracle::random::check;
use crate::tree::{self, Dice, Verdict};
use proptest::prelude::*;
use std::cell::Cell;

/// A judge that is mostly refused, or has nothing to confirm, would pass whatever the library did.
fn run(cases: u32, least_percent_confirmed: u32, judge: fn(&mut Dice<'_>) -> Verdict) {
    let counts = Cell::new([0; 3]);
    check(cases, prop::collection::vec(any::<u8>(), 400), |bytes| {
        let mut bytes = bytes.into_iter();
        let mut below = |count| usize::from(bytes.next().unwrap_or(0)) % count;
        let mut counted = counts.get();
        counted[judge(&mut Dice::new(&mut below)) as usize] += 1;
        counts.set(counted);
        Ok(())
    });
    let [refused, unrefuted, confirmed] = counts.get();
    println!("{confirmed} confirmed, {unrefuted} unrefuted, {refused} refused");
    assert!(100 * confirmed >= least_percent_confirmed * (refused + unrefuted + confirmed));
}

#[test]
fn values_and_derivatives_hold() {
    run(600, 50, tree::judge_evaluation);
}

#[test]
fn no_root_is_lost_and_no_label_false() {
    run(800, 25, tree::judge_roots);
}

#[test]
fn no_solution_of_a_system_is_lost_and_no_label_false() {
    run(300, 15, tree::judge_system);
}

#[test]
fn no_minimum_is_missed() {
    run(150, 25, tree::judge_minimum);
}
