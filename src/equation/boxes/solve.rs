//! All solutions of a system: the search, and making a list of what it found.

use super::cover::{Group, ascending, cover, gather, is_within, meet};
use super::dive::{Findings, Goal};
use super::exact::{has_coordinates, has_exact_zero, simplest};
use super::infinity::confine_zeros;
use super::krawczyk::Root;
use super::search::search;
use super::space::Space;
use super::zeros::Zeros;
use crate::equation::Solution;
use crate::equation::question::Question;
use crate::expression::Tape;
use crate::roots::Domain;
use crate::{EFloat64, Error, Proof, Rational, Result};
use alloc::vec::Vec;

/// For at least one variable.
pub(super) fn solve(mut question: Question<'_>) -> Result<Vec<Solution>> {
    let (equations, variables) = (question.outputs.len(), question.domains.len());
    if equations < variables {
        return Err(Error::Underdetermined {
            equations,
            variables,
        });
    }
    let space = Space::new(&question.domains);
    let Some(start) = confine_zeros(&mut question, &space)? else {
        return Ok(Vec::new());
    };
    let tape = Tape::fused(&mut question.graph, variables, &question.outputs, &[]);
    let Question {
        graph,
        outputs,
        domains,
        budget,
        progress,
    } = &question;
    let mut zeros = Zeros::new(graph, &tape, &space)?;
    let Findings {
        roots,
        undecided,
        has_given_up,
        ..
    } = search(
        &mut zeros,
        &space,
        start.clone(),
        f64::INFINITY,
        budget,
        *progress,
    )?;

    let is_known = |cell: &Vec<EFloat64>| roots.iter().any(|root| is_within(cell, &root.region));
    let undecided: Vec<_> = undecided
        .into_iter()
        .map(|cell| cell.ranges)
        .filter(|cell| !is_known(cell))
        .collect();
    let enclosures: Vec<_> = roots.iter().map(Root::enclosure).collect();
    let mut solutions = Vec::new();
    for group in gather(&space, &enclosures, |_| 0.0, |_| true) {
        let members = || group.members.iter().map(|&member| &roots[member]);
        let is_one = members().any(|root| is_within(&group.hull, &root.region))
            || zeros.krawczyk.prove(&group.hull).is_some();
        let (mut enclosure, proof) = if is_one {
            let mut root = roots[group.members[0]].clone();
            let Some(proof) = place(&mut root, &mut zeros, &question, &space)? else {
                continue;
            };
            (root.enclosure(), proof)
        } else {
            let is_inside = |root: &Root| {
                (0..variables).all(|index| root.range(index).is_subset(space.axes[index].inner))
            };
            let proof = if members().any(is_inside) {
                Proof::Exists
            } else {
                Proof::Possible
            };
            (group.hull, proof)
        };
        budget.spend(zeros.take_work())?;
        (enclosure.iter_mut().zip(&space.axes))
            .for_each(|(range, axis)| *range = range.intersection(axis.outer));
        solutions.push(Solution { enclosure, proof });
    }

    let spares_roots = |hull: &[EFloat64]| {
        !solutions
            .iter()
            .any(|solution| meet(&solution.enclosure, hull))
    };
    let covers = cover(&space, &undecided, has_given_up, spares_roots);
    for (index, Group { hull, .. }) in covers.iter().enumerate() {
        budget.spend(200 * graph.len() as u64 + zeros.take_work())?;
        let is_alone = || {
            let mut ranges = hull.iter().zip(&start).zip(&space.axes);
            let others = covers
                .iter()
                .enumerate()
                .filter(|other| other.0 != index)
                .map(|other| &other.1.hull);
            ranges.all(|((range, &start), axis)| range.is_interior(start.intersection(axis.inner)))
                && others.chain(&enclosures).all(|other| !meet(hull, other))
        };
        let is_family = equations == variables && zeros.krawczyk.calculus.has_parameter;
        let proof = if is_family && is_alone() && zeros.krawczyk.continues(hull) {
            Proof::Unique
        } else if has_exact_zero(graph, outputs, hull, domains) {
            Proof::Exists
        } else {
            Proof::Possible
        };
        solutions.push(Solution {
            enclosure: hull.clone(),
            proof,
        });
    }
    solutions.sort_by(|a, b| ascending(&a.enclosure, &b.enclosure));
    Ok(solutions)
}

/// Whether one coordinate of a root is in its domain, if its enclosure tells.
fn is_inside(root: &Root, index: usize, domain: &Domain) -> Option<bool> {
    let centre = Rational::try_from(root.centre[index]).ok()?;
    let offset = root.offsets[index];
    let [lo, hi] =
        [offset.lo(), offset.hi()].map(|end| Rational::try_from(end).ok().map(|end| end + &centre));
    let range = Domain { lo, hi };
    match range.intersection(domain) {
        None => Some(false),
        Some(common) => (common == range).then_some(true),
    }
}

/// What is proven of a root within the exact domain. `None` if it is outside.
fn place(
    root: &mut Root,
    zeros: &mut Zeros<'_>,
    question: &Question<'_>,
    space: &Space,
) -> Result<Option<Proof>> {
    let Question {
        graph,
        outputs,
        domains,
        budget,
        ..
    } = question;
    let side =
        |root: &Root, index: usize| match root.range(index).is_subset(space.axes[index].inner) {
            true => Some(true),
            false => is_inside(root, index, &domains[index]),
        };
    let proof = if root.is_smooth {
        Proof::Unique
    } else {
        Proof::Exists
    };
    for is_last in [false, true] {
        let sides: Vec<Option<bool>> = (0..domains.len()).map(|index| side(root, index)).collect();
        if sides.contains(&Some(false)) {
            return Ok(None);
        } else if !sides.contains(&None) {
            return Ok(Some(proof));
        }
        // It may be exactly on the boundary. To see that, its other simple coordinates may be needed.
        for longest in [0, 24, 48] {
            let coordinate = |(index, domain): (usize, &Domain)| {
                let range = root.range(index);
                let mut ends = [&domain.lo, &domain.hi].into_iter().flatten();
                match sides[index] {
                    None => ends
                        .find(|&end| EFloat64::from(end).is_subset(range))
                        .cloned(),
                    Some(_) => {
                        simplest(range, domain).filter(|simplest| simplest.bit_size() <= longest)
                    }
                }
            };
            let fixed: Vec<Option<Rational>> = domains.iter().enumerate().map(coordinate).collect();
            let is_decided = sides
                .iter()
                .zip(&fixed)
                .all(|(side, value)| side.is_some() || value.is_some());
            if is_decided && has_coordinates(graph, outputs, root, &fixed, budget)? {
                for (index, value) in fixed.iter().enumerate() {
                    root.region[index] = value.as_ref().map_or(root.region[index], EFloat64::from);
                }
                return Ok(Some(proof));
            }
        }
        if !is_last {
            zeros
                .krawczyk
                .polish(root, |root, index| side(root, index).is_some());
        }
    }
    Ok(Some(Proof::Possible))
}
