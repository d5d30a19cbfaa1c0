//! Patterns in a file that are legal, but that an export often produces by accident.

use super::Options;
use super::polynomial::Reading;
use rootbound::{Constant, Rational};

/// Watches the polynomials go by. It raises each doubt once, and needs no lookahead.
pub(super) struct Doubts {
    options: Options,
    lists_seen: usize,
    /// How many constants have come in a row.
    constants: Option<usize>,
    /// Where the first cells have been counting from, while they have.
    index_start: Option<usize>,
    starts_with_numbering: bool,
}

impl Doubts {
    pub(super) fn new(options: Options) -> Self {
        Self {
            options,
            lists_seen: 0,
            constants: Some(0),
            index_start: None,
            starts_with_numbering: false,
        }
    }

    /// What to tell the user after a row with no header. `is_bare` is for cells without brackets.
    pub(super) fn after(&mut self, row: &Reading, is_bare: bool) -> Option<&'static str> {
        let cells = if is_bare && row.variable.is_none() {
            &row.values[..]
        } else {
            &[]
        };
        let cell_is = |index: usize, number: usize| {
            let index = if self.options.descending {
                cells.len() - 1 - index
            } else {
                index
            };
            cells[index] == Constant::Exact(Rational::from(number))
        };
        let (is_table, seen) = (cells.len() >= 3, self.lists_seen);
        self.lists_seen += 1;
        if seen == 0 && is_table {
            self.starts_with_numbering = (0..cells.len()).all(|index| cell_is(index, index));
            self.index_start = (0..2).find(|&start| cell_is(0, start));
        }
        self.index_start = self
            .index_start
            .filter(|start| is_table && cell_is(0, start + seen));
        self.constants = self
            .constants
            .map(|run| if cells.len() == 1 { run + 1 } else { 0 });

        if self.constants.take_if(|run| *run == 2).is_some() {
            Some("single numbers are read as constants, since other lines hold whole polynomials")
        } else if seen == 1 && self.starts_with_numbering {
            Some("the row 0, 1, 2, … above was read as a polynomial; if it is a header, remove it")
        } else if self.index_start.take_if(|_| seen == 2).is_some() {
            Some(
                "the first column counts up and is read as a coefficient; if it is an index, head it `id`",
            )
        } else {
            None
        }
    }
}
