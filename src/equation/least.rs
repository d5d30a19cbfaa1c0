//! Minima, with the far ends of a line settled by how the terms grow.

use super::line::is_positive_on_ray;
use super::question::Question;
use super::{GlobalOptimum, boxes};
use crate::roots::Domain;
use crate::{Error, Rational, Result};
use alloc::vec;

/// Where the search over boxes cannot tell `x·exp(−x)` far out, it is tried on these middle parts.
const REACHES: [f64; 3] = [16.0, 256.0, 65536.0];

pub(super) fn minimize(mut question: Question<'_>) -> Result<Option<GlobalOptimum>> {
    let domain = match &question.domains[..] {
        [domain] if domain.lo.is_none() || domain.hi.is_none() => domain.clone(),
        _ => return boxes::minimize(question),
    };
    let refusal = match boxes::minimize(question.clone()) {
        Err(refusal @ Error::RangeNeeded { .. }) => refusal,
        answer => return answer,
    };
    for reach in REACHES {
        let Some(middle) = domain.intersection(&Domain::from_floats(-reach, reach)) else {
            continue;
        };
        let open_ends = [
            (middle.lo != domain.lo, -1.0),
            (middle.hi != domain.hi, 1.0),
        ];
        question.domains = vec![middle];
        let Some(least) = boxes::minimize(question.clone())? else {
            continue;
        };
        let Ok(level) = Rational::try_from(least.value.hi()) else {
            continue;
        };
        // If all values beyond are higher, the optimum of the middle is that of the whole.
        let level = question.graph.number(level);
        let excess = question.graph.minus(question.outputs[0], level);
        let is_higher = |direction| is_positive_on_ray(&question.graph, excess, reach, direction);
        if open_ends
            .into_iter()
            .all(|(is_open, direction)| !is_open || is_higher(direction))
        {
            return Ok(Some(least));
        }
    }
    Err(refusal)
}
