//! Systems and minima, by search over boxes.

use super::line::Scope;
use super::question::Question;
use super::{GlobalOptimum, Solution};
use crate::{EFloat64, Proof, Result};
use alloc::vec;
use alloc::vec::Vec;

fn hull(question: Question<'_>) -> Vec<EFloat64> {
    (question
        .domains
        .into_iter()
        .map(|domain| Scope::new(domain).hull))
    .collect()
}

/// The weakest cover: the domain itself.
pub(super) fn solve(question: Question<'_>) -> Result<Vec<Solution>> {
    let (enclosure, proof) = (hull(question), Proof::Possible);
    Ok(vec![Solution { enclosure, proof }])
}

/// The weakest bound: the range on all real numbers.
pub(super) fn minimize(question: Question<'_>) -> Result<Option<GlobalOptimum>> {
    let value = question.graph.facts(question.outputs[0]).range;
    let places = vec![hull(question)];
    Ok(Some(GlobalOptimum { value, places }))
}
