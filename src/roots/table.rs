//! The answer to a search for the roots of many polynomials.

use super::{Root, Roots};
use crate::{Error, Result};
use alloc::{vec, vec::Vec};
use core::{fmt, ops::Range};

/// The roots of each polynomial of a [`BatchSearch`](crate::BatchSearch).
#[derive(Clone)]
pub struct RootTable {
    /// All but the last are full. Threads fill one each, so nothing is copied to join their work.
    blocks: Vec<Block>,
}

impl RootTable {
    pub(super) fn new(blocks: Vec<Block>) -> Self {
        Self { blocks }
    }

    /// The number of polynomials.
    #[must_use]
    pub fn len(&self) -> usize {
        self.blocks.last().map_or(0, |last| {
            (self.blocks.len() - 1) * Block::CAPACITY + last.spans.len()
        })
    }

    /// Whether there are no polynomials.
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.blocks.is_empty()
    }

    /// The roots of the polynomial at `index`, ascending.
    ///
    /// # Errors
    /// [`Error::ZeroEverywhere`] for the zero polynomial, and [`Error::IndexOutOfRange`].
    #[inline]
    pub fn get(&self, index: usize) -> Result<&[Root]> {
        let block = self.blocks.get(index / Block::CAPACITY);
        let roots = block.and_then(|block| block.get(index % Block::CAPACITY));
        roots.unwrap_or_else(|| {
            Err(Error::IndexOutOfRange {
                index,
                len: self.len(),
            })
        })
    }

    /// [`get`](Self::get) for each polynomial in turn.
    #[inline]
    pub fn iter(
        &self,
    ) -> impl ExactSizeIterator<Item = Result<&[Root]>> + DoubleEndedIterator + Clone {
        (0..self.len()).map(|index| self.get(index))
    }
}

impl PartialEq for RootTable {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other.iter())
    }
}

impl fmt::Debug for RootTable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}

/// The roots of consecutive polynomials, which may be filled in in any order.
#[derive(Clone, Debug)]
pub(super) struct Block {
    roots: Vec<Root>,
    /// Where each polynomial's roots start and end.
    spans: Vec<(u32, u32)>,
}

impl Block {
    /// Times [`Limit::Degree`](crate::Limit::Degree), this fits a `u32`. An index fits a `u16`.
    pub(super) const CAPACITY: usize = 1024;

    /// Marks the zero polynomial: it is no range of any slice.
    const ZERO_EVERYWHERE: (u32, u32) = (1, 0);

    pub(super) fn new(polynomials: usize) -> Self {
        Self {
            roots: Vec::with_capacity(2 * polynomials),
            spans: vec![Self::ZERO_EVERYWHERE; polynomials],
        }
    }

    /// Room for `count` more roots, and the position of the first.
    #[inline(always)]
    pub(super) fn add_slots(&mut self, count: usize) -> (usize, &mut [Root]) {
        let base = self.roots.len();
        self.roots.resize(base + count, Root::UNUSED);
        (base, &mut self.roots[base..])
    }

    /// Says which slots hold the roots of the polynomial at `index`.
    #[inline(always)]
    pub(super) fn set_span(&mut self, index: usize, slots: Range<usize>) {
        self.spans[index] = (slots.start as u32, slots.end as u32);
    }

    /// Stores the outcome for the polynomial at `index`, or passes its error on.
    pub(super) fn set_outcome(
        &mut self,
        index: usize,
        outcome: &Result<Roots<Root>>,
    ) -> Result<()> {
        match outcome.as_ref().map_err(|&error| error)? {
            Roots::ZeroEverywhere => self.spans[index] = Self::ZERO_EVERYWHERE,
            Roots::Found(roots) => {
                let base = self.roots.len();
                self.roots.extend_from_slice(roots);
                self.set_span(index, base..self.roots.len());
            }
        }
        Ok(())
    }

    #[inline]
    pub(super) fn get(&self, index: usize) -> Option<Result<&[Root]>> {
        let &(start, end) = self.spans.get(index)?;
        Some(
            self.roots
                .get(start as usize..end as usize)
                .ok_or(Error::ZeroEverywhere),
        )
    }
}
