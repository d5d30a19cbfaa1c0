//! From the roots of the factors to those of the whole: it must be defined at them.

use super::factors::{Factor, divisors, numerator};
use super::label::{NEWTON_BITS, has_exact_zero};
use super::univariate::{Point, Univariate};
use super::{Found, Scope, merge};
use crate::expression::{BigInterval, Enclosure, Graph, NodeId, Regularity};
use crate::{Budget, ExactRoot, Proof, Result};
use alloc::vec::Vec;

/// Past this many doubtful roots, the rest keep the weakest label: each costs big numbers.
const MOST_DOUBTS: usize = 10_000;

/// What the search of one factor found.
pub(super) struct Candidate {
    pub(super) found: Found,
    pub(super) factor: Factor,
    /// The root itself, if the factor is a polynomial.
    pub(super) exact: Option<ExactRoot>,
}

/// The candidates must cover the roots of every factor: `Unique` rests on the others' having none
/// in the same range.
pub(super) fn roots(
    graph: &mut Graph,
    output: NodeId,
    candidates: Vec<Candidate>,
    scope: &Scope,
    budget: &Budget,
) -> Result<Vec<Found>> {
    if candidates
        .iter()
        .all(|candidate| candidate.factor.id == output)
    {
        let mut roots = candidates
            .into_iter()
            .map(|candidate| candidate.found)
            .collect();
        merge(&mut roots);
        return Ok(roots);
    }
    let (mut whole, mut roots, mut doubts) =
        (Univariate::new(graph, output, budget), Vec::new(), 0);
    for mut candidate in candidates {
        let Found { range, mut proof } = candidate.found;
        let (mut regularity, is_excluded) = whole.inspect(range)?;
        whole.charge()?;
        if is_excluded {
            continue;
        }
        doubts += usize::from(regularity < Regularity::Smooth || proof == Proof::Possible);
        if doubts <= MOST_DOUBTS && regularity < Regularity::Smooth {
            let Some(at_root) = regularity_at_root(&mut whole, &mut candidate)? else {
                continue;
            };
            regularity = regularity.max(at_root);
        }
        proof = match (proof, regularity) {
            (Proof::Possible, _) | (_, Regularity::Partial) => match scope.clip(range) {
                Some(part)
                    if doubts <= MOST_DOUBTS && has_exact_zero(&mut whole, range, &part)? =>
                {
                    Proof::Exists
                }
                _ => Proof::Possible,
            },
            (Proof::Unique, Regularity::Smooth) if candidate.factor.is_simple => Proof::Unique,
            _ => Proof::Exists,
        };
        roots.push(Found { range, proof });
    }
    merge(&mut roots);
    Ok(roots)
}

/// What is proven of the whole at every root of the factor in the candidate's range, which holds an
/// edge, a kink or a pole. `None` if the whole is undefined at all of them.
fn regularity_at_root(
    whole: &mut Univariate<'_>,
    candidate: &mut Candidate,
) -> Result<Option<Regularity>> {
    let (range, budget, output) = (candidate.found.range, whole.budget, whole.id());
    if range.is_point() {
        let probe = whole.probe_exactly(0, &Point::Rational(range.lo().try_into()?))?;
        let regularity = if probe.sign.is_some() {
            Regularity::Defined
        } else {
            Regularity::Partial
        };
        return Ok((!probe.range.is_empty()).then_some(regularity));
    }
    // At such a root the factor is 0, which is all that √(sin x) needs to know.
    let mut graph = Graph::default();
    let variable = graph.variable(0);
    let pinned = graph.import_replacing(
        whole.graph,
        &[output],
        &[variable],
        Some(candidate.factor.id),
    )[0];
    let (regularity, is_undefined) = Univariate::new(&mut graph, pinned, budget).inspect(range)?;
    if is_undefined {
        return Ok(None);
    }
    // The pinned form may be smooth where the whole is not.
    let mut regularity = regularity.min(Regularity::Defined);
    if let Some(root) = &mut candidate.exact {
        for divisor in divisors(whole.graph, output) {
            let divisor = numerator(whole.graph, divisor);
            if let Some(divisor) = whole.graph.as_polynomial(divisor, budget)?
                && root.sign_of(&divisor, budget)?.is_eq()
            {
                return Ok(None);
            }
        }
    }
    // Else the root may only be very near the trouble.
    let can_be_unique = candidate.found.proof == Proof::Unique && candidate.factor.is_simple;
    let mut around = BigInterval::from_floats(range, NEWTON_BITS[0]);
    for bits in NEWTON_BITS {
        if regularity == Regularity::Smooth || (regularity >= Regularity::Defined && !can_be_unique)
        {
            break;
        }
        let Some(narrower) = narrowed(whole, candidate, &around, bits)? else {
            break;
        };
        around = narrower;
        let (value, nearer) = whole.enclose_big(0, around.clone(), bits)?;
        if value[0].to_floats().is_empty() {
            return Ok(None);
        }
        regularity = regularity.max(nearer);
    }
    Ok(Some(regularity))
}

/// A narrower range around the candidate's one root, if it is known to have just one.
fn narrowed(
    whole: &mut Univariate<'_>,
    candidate: &mut Candidate,
    around: &BigInterval,
    bits: usize,
) -> Result<Option<BigInterval>> {
    if let Some(root) = &mut candidate.exact {
        root.refine_bits(bits, whole.budget)?;
        let (lo, hi) = root.bounds();
        return Ok(Some(BigInterval::from_rationals(&lo, &hi, bits)));
    }
    if candidate.found.proof != Proof::Unique {
        return Ok(None);
    }
    Univariate::new(whole.graph, candidate.factor.id, whole.budget).newton(0, around, bits)
}
