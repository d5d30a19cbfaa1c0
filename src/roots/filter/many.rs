//! Many polynomials on one domain, gathered by degree into groups that fill the lanes.

use super::form::Form;
use super::group::Group;
use super::pieces::Cover;
use super::solve_on;
use crate::roots::Basis;
use crate::roots::table::Block;
use crate::simd::Cpu;
use crate::simd::filter::MAX_WIDTH;
use crate::{Budget, Result};
use core::ops::Range;

/// The numbers of coefficients at which groups beat single calls. Longer polynomials fill the lanes
/// with their own roots, and too often need a second cut.
const GROUPED_LENS: Range<usize> = 2..12;

/// Polynomials of one length that wait for a full group.
#[derive(Clone, Copy, Default)]
struct Queue<'a> {
    members: [&'a [f64]; MAX_WIDTH],
    indices: [usize; MAX_WIDTH],
    len: usize,
}

/// The roots of each polynomial in `domain`.
pub(in crate::roots) fn solve_many<'a>(
    cpu: Cpu,
    basis: Basis,
    polynomials: impl ExactSizeIterator<Item = &'a [f64]>,
    domain: (f64, f64),
    budget: &Budget,
) -> Result<Block> {
    let cover = Cover::new(basis, domain.0, domain.1);
    let mut block = Block::new(polynomials.len());
    let mut queues = [Queue::default(); GROUPED_LENS.end];
    let mut group = Group::default();
    let solve_alone = |block: &mut Block, index, coefficients| {
        solve_on(cpu, basis, coefficients, domain, budget)
            .map(|roots| block.set_outcome(index, &roots))
    };
    for (index, coefficients) in polynomials.enumerate() {
        if !GROUPED_LENS.contains(&coefficients.len())
            || Form::ordinary(basis, coefficients).is_none()
        {
            solve_alone(&mut block, index, coefficients)?;
            continue;
        }
        let queue = &mut queues[coefficients.len()];
        (queue.members[queue.len], queue.indices[queue.len]) = (coefficients, index);
        queue.len = (queue.len + 1) % MAX_WIDTH;
        if queue.len > 0 {
            continue;
        }
        group.run(cpu, basis, &queue.members, &cover);
        for (lane, &index) in queue.indices.iter().enumerate() {
            match group.roots(lane) {
                Some(roots) => block.set(
                    index,
                    roots.filter(|root| root.is_within(domain.0, domain.1)),
                ),
                None => solve_alone(&mut block, index, queue.members[lane])?,
            }
        }
    }
    for queue in &queues {
        for lane in 0..queue.len {
            solve_alone(&mut block, queue.indices[lane], queue.members[lane])?;
        }
    }
    Ok(block)
}
