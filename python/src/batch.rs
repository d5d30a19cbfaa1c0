//! The roots of each row of an array of floats.

use crate::numbers::{Range, with_ends};
use crate::work::run;
use numpy::{IntoPyArray, PyArray1, PyReadonlyArray1};
use pyo3::prelude::*;
use rootbound::{Budget, Error, Polynomial, Result, Root, RootTable};

/// Coefficients in one search: few enough that its answer stays in the cache.
const CHUNK: usize = 8192;

/// The `count` of a row without an answer.
const BAD: i64 = -1;

/// The arrays of `RootTable` in Python, flat.
struct Columns {
    width: usize,
    nearest: Vec<f64>,
    lo: Vec<f64>,
    hi: Vec<f64>,
    multiplicity: Vec<i64>,
    count: Vec<i64>,
}

impl Columns {
    fn new(rows: usize, width: usize) -> Self {
        Self {
            width,
            nearest: Vec::with_capacity(rows * width),
            lo: Vec::with_capacity(rows * width),
            hi: Vec::with_capacity(rows * width),
            multiplicity: Vec::with_capacity(rows * width),
            count: Vec::with_capacity(rows),
        }
    }

    fn extend<'a>(&mut self, rows: impl ExactSizeIterator<Item = Result<&'a [Root]>>) {
        let mut start = self.lo.len();
        let end = start + rows.len() * self.width;
        for column in [&mut self.nearest, &mut self.lo, &mut self.hi] {
            column.resize(end, f64::NAN);
        }
        self.multiplicity.resize(end, 0);
        for row in rows {
            self.count.push(row.map_or(BAD, |roots| roots.len() as i64));
            for (slot, root) in (start..).zip(row.unwrap_or_default()) {
                self.nearest[slot] = root.nearest();
                self.lo[slot] = root.lo();
                self.hi[slot] = root.hi();
                self.multiplicity[slot] = root.multiplicity() as i64;
            }
            start += self.width;
        }
    }

    fn solve(&mut self, rows: &[f64], range: &Range, budget: &Budget) -> Result<()> {
        let search = Polynomial::batch_from_slice(rows, self.width)?.budget(budget);
        let table: Result<RootTable> = with_ends!(range, |ends| search.domain(ends)).roots();
        match table {
            Ok(table) => self.extend(table.iter()),
            // One row has failed them all.
            Err(Error::LimitExceeded(_)) if rows.len() > self.width + 1 => {
                for row in rows.chunks(self.width + 1) {
                    self.solve(row, range, budget)?;
                }
            }
            Err(error @ Error::LimitExceeded(_)) => self.extend([Err(error)].into_iter()),
            Err(error) => return Err(error),
        }
        Ok(())
    }
}

type Array<'py, T> = Bound<'py, PyArray1<T>>;

/// `nearest`, `lo` and `hi`; then `multiplicity` and `count`.
type Arrays<'py> = ([Array<'py, f64>; 3], [Array<'py, i64>; 2]);

#[pyfunction]
pub(crate) fn roots_of_rows<'py>(
    values: PyReadonlyArray1<'py, f64>,
    degree: usize,
    is_descending: bool,
    domain: Range,
) -> PyResult<Arrays<'py>> {
    // A copy, since another thread may write to the array once the lock is released.
    let (py, mut values) = (values.py(), values.as_slice()?.to_vec());
    for row in values.chunks_exact_mut(degree + 1) {
        if !row.iter().all(|value| value.is_finite()) {
            // The zero polynomial has no answer either, but does not fail its batch.
            row.fill(0.0);
        } else if is_descending {
            row.reverse();
        }
    }
    let columns = run(py, values.len() <= 16 * CHUNK, move |budget| {
        let mut columns = Columns::new(values.len() / (degree + 1), degree);
        for rows in values.chunks(CHUNK.next_multiple_of(degree + 1)) {
            columns.solve(rows, &domain, budget)?;
        }
        Ok(columns)
    })?;
    let floats = [columns.nearest, columns.lo, columns.hi].map(|column| column.into_pyarray(py));
    let integers = [columns.multiplicity, columns.count].map(|column| column.into_pyarray(py));
    Ok((floats, integers))
}
