//! The global minimum of an expression: the search, and the answer made of what it found.

use super::cover::cover;
use super::descent::{Descent, is_tight};
use super::dive::{Cell, Findings};
use super::exact::simplest;
use super::infinity::{confine, cores};
use super::search::search;
use super::space::Space;
use crate::equation::GlobalOptimum;
use crate::equation::question::Question;
use crate::expression::{Enclosure, ExactValue, Regularity, Tape};
use crate::roots::Domain;
use crate::{EFloat64, Error, Rational, Result};
use alloc::vec::Vec;

/// So many places are tried for an exact value.
const MOST_EXACT: usize = 16;

/// For at least one variable.
pub(super) fn minimize(mut question: Question<'_>) -> Result<Option<GlobalOptimum>> {
    let (space, count) = (Space::new(&question.domains), question.domains.len());
    let gradient = question.graph.gradient(question.outputs[0], count);
    let tape = Tape::fused(&mut question.graph, count, &question.outputs, &gradient);
    let mut descent = Descent::new(&question.graph, &tape, &space)?;
    let Some((start, ceiling)) = bounded_start(&question, &space, &tape)? else {
        return Ok(None);
    };
    let findings = search(
        &mut descent,
        &space,
        start,
        ceiling,
        question.budget,
        question.progress,
    )?;
    let Findings {
        mut undecided,
        mut ceiling,
        has_given_up,
        ..
    } = findings;

    let least = |cells: &[Cell], ceiling: f64| {
        cells
            .iter()
            .fold(ceiling, |least, cell| least.min(cell.tag.bound))
    };
    let places = |cells: &[Cell]| {
        let boxes: Vec<_> = cells.iter().map(|cell| cell.ranges.clone()).collect();
        let groups = cover(&space, &boxes, has_given_up, |_| true);
        groups
            .into_iter()
            .map(|group| group.hull)
            .collect::<Vec<_>>()
    };
    undecided.retain(|cell| cell.tag.bound <= ceiling);
    if !is_tight(least(&undecided, ceiling), ceiling) {
        // The minimum may be at the very edge of where the expression is defined, or of the domain.
        for place in places(&undecided).iter().take(MOST_EXACT) {
            ceiling = ceiling.min(exact_ceiling(&question, place)?);
        }
        undecided.retain(|cell| cell.tag.bound <= ceiling);
    }
    debug_assert!(
        ceiling == f64::INFINITY || !undecided.is_empty(),
        "a value has a place"
    );
    let value = EFloat64::new(least(&undecided, ceiling), ceiling).ok();
    Ok(value.map(|value| GlobalOptimum {
        value,
        places: places(&undecided),
    }))
}

/// A bounded box outside which all values are above a ceiling, and that ceiling. `None` if there
/// is no value anywhere.
fn bounded_start(
    question: &Question<'_>,
    space: &Space,
    tape: &Tape,
) -> Result<Option<(Vec<EFloat64>, f64)>> {
    let (whole, mut ceiling) = (space.whole(), f64::INFINITY);
    let Some(mut variable) = whole.iter().position(|range| !range.is_bounded()) else {
        return Ok(Some((whole, ceiling)));
    };
    for core in cores(&whole) {
        // As a domain of its own, the core has a minimum on its boundary if it has none inside.
        let inside = |(range, domain): (&EFloat64, &Domain)| {
            Domain::from_floats(range.lo(), range.hi()).intersection(domain)
        };
        let domains: Option<Vec<Domain>> = core.iter().zip(&question.domains).map(inside).collect();
        let Some(domains) = domains else { continue };
        let own = Space::new(&domains);
        let mut descent = Descent::new(&question.graph, tape, &own)?;
        ceiling = search(&mut descent, &own, core, ceiling, question.budget, &|_| ())?.ceiling;
        let (mut graph, mut output) = (question.graph.clone(), question.outputs[0]);
        let mut target = EFloat64::ENTIRE;
        if let Ok(ceiling) = Rational::try_from(ceiling) {
            let ceiling = graph.number(ceiling);
            (output, target) = (
                graph.minus(output, ceiling),
                EFloat64::from_bounds(f64::NEG_INFINITY, 0.0),
            );
        }
        match confine(&mut graph, &[output], target, space, question.budget) {
            Err(Error::RangeNeeded {
                variable: unbounded,
            }) => variable = unbounded,
            other => return Ok(other?.map(|start| (start, ceiling))),
        }
    }
    Err(Error::RangeNeeded { variable })
}

/// An upper bound of the value at the simplest point of a box, or +∞.
fn exact_ceiling(question: &Question<'_>, place: &[EFloat64]) -> Result<f64> {
    let point = place
        .iter()
        .zip(&question.domains)
        .map(|(&range, domain)| simplest(range, domain));
    let Some(point) = point.collect::<Option<Vec<Rational>>>() else {
        return Ok(f64::INFINITY);
    };
    let value = ExactValue::new(&question.graph, question.outputs[0], |graph| {
        point.iter().map(|x| graph.number(x)).collect()
    });
    let (value, regularity, _) = value.refine(0, question.budget, |value, regularity| {
        regularity >= Regularity::Defined
            && is_tight(value.to_floats().lo(), value.to_floats().hi())
    })?;
    Ok(if regularity >= Regularity::Defined {
        value.to_floats().hi()
    } else {
        f64::INFINITY
    })
}
