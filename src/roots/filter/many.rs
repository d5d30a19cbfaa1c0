//! Many polynomials on one domain, gathered by degree into groups that fill the lanes.

use super::Problem;
use super::cover::Cover;
use super::group::{Census, Group, MAX_GROUPED_LEN, Setting};
use super::sweep::positions;
use crate::roots::Basis;
use crate::roots::table::Block;
use crate::simd::Cpu;
use crate::simd::filter::{MAX_WIDTH, prefetch};
use crate::{Budget, Result};

/// How many polynomials ahead memory is asked for.
const LOOKAHEAD: usize = 3 * MAX_WIDTH;

/// The roots in `domain` of each of at most [`Block::CAPACITY`] polynomials.
pub(in crate::roots) fn solve_many<P>(
    cpu: Cpu,
    basis: Basis,
    polynomials: &[P],
    coefficients_of: impl Fn(&P) -> &[f64],
    domain: (f64, f64),
    budget: &Budget,
) -> Result<Block> {
    let setting = Setting {
        basis,
        domain,
        cover: Cover::new(basis, domain.0, domain.1),
    };
    let problem = |coefficients| Problem {
        cpu,
        basis,
        coefficients,
        domain,
        budget,
    };
    let (mut census, mut block) = (Census::default(), Block::new(polynomials.len()));
    // For each number of coefficients, a group and how many members it has so far.
    let mut waiting = [(Group::default(), 0); MAX_GROUPED_LEN + 1];
    for (index, polynomial) in polynomials.iter().enumerate() {
        if let Some(later) = polynomials.get(index + LOOKAHEAD) {
            prefetch(later);
        }
        let coefficients = coefficients_of(polynomial);
        if !(3..=MAX_GROUPED_LEN).contains(&coefficients.len()) {
            block.set_outcome(index, &problem(coefficients).solve())?;
            continue;
        }
        let (group, filled) = &mut waiting[coefficients.len()];
        (group.members[*filled], group.indices[*filled]) = (coefficients, index);
        *filled = (*filled + 1) % MAX_WIDTH;
        if *filled == 0 {
            for member in positions(group.solve(cpu, &setting, &mut census, &mut block)) {
                block.set_outcome(
                    group.indices[member],
                    &problem(group.members[member]).solve_in_full(),
                )?;
            }
        }
    }
    for (group, filled) in &waiting {
        for member in 0..*filled {
            block.set_outcome(
                group.indices[member],
                &problem(group.members[member]).solve(),
            )?;
        }
    }
    Ok(block)
}
