//! Up to degree 20, building a polynomial and finding its roots leaves the heap alone.

use proptest::prelude::*;
use proptest::test_runner::{RngAlgorithm, TestRng};
use rootbound::{BernsteinPolynomial, EFloat64, Polynomial, Rational, Result, Root, Roots};
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::hint::black_box;

thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[expect(unsafe_code, reason = "an allocator cannot be written without it")]
// SAFETY: every request goes unchanged to the system allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        // SAFETY: the caller's guarantees are those that `System` needs.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: `pointer` came from `System` with this layout.
        unsafe { System.dealloc(pointer, layout) }
    }
}

fn allocations<T>(work: impl FnOnce() -> T) -> usize {
    let before = ALLOCATIONS.get();
    black_box(work());
    ALLOCATIONS.get() - before
}

fn count(roots: Result<Roots<Root>>) -> usize {
    roots.and_then(Roots::list).map_or(0, |list| list.len())
}

/// Solves in both bases and on each kind of domain.
#[track_caller]
fn assert_no_allocation(coefficients: &[f64]) {
    let solve = || -> Result<usize> {
        let monomial = Polynomial::new(coefficients.iter().copied())?;
        let bernstein = BernsteinPolynomial::new(coefficients.iter().copied())?;
        Ok(count(monomial.roots())
            + count(monomial.roots_in(0.0..=1.0))
            + count(bernstein.roots())
            + count(bernstein.roots_in(-0.3..=2.5)))
    };
    assert_eq!(allocations(|| solve().unwrap()), 0, "{coefficients:?}");
}

#[test]
fn the_counter_counts() {
    assert_eq!(allocations(|| vec![1_u8]), 1);
}

#[test]
fn random_polynomials() {
    let mut random = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    for degree in 0..=20 {
        for _ in 0..200 {
            let coefficients: Vec<f64> = (0..=degree)
                .map(|_| random.random_range(-1.0..1.0))
                .collect();
            assert_no_allocation(&coefficients);
        }
    }
}

#[test]
fn every_quintic_with_tiny_integer_coefficients() {
    for code in 0..5_i32.pow(6) {
        assert_no_allocation(
            &[0, 1, 2, 3, 4, 5].map(|place| f64::from(code / 5_i32.pow(place) % 5 - 2)),
        );
    }
}

#[test]
fn twenty_roots() {
    let (mut previous, mut chebyshev) = ([0.0; 21], [0.0; 21]);
    (previous[0], chebyshev[1]) = (1.0, 1.0);
    for _ in 1..20 {
        let next = std::array::from_fn(|i| {
            i.checked_sub(1).map_or(0.0, |j| 2.0 * chebyshev[j]) - previous[i]
        });
        (previous, chebyshev) = (chebyshev, next);
    }
    let solve = || assert_eq!(count(Polynomial::new(chebyshev).unwrap().roots()), 20);
    assert_eq!(allocations(solve), 0);
}

#[test]
fn a_batch_allocates_by_the_thousand() {
    let mut random = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    let mut cubic =
        || BernsteinPolynomial::new([(); 4].map(|()| random.random_range(-1.0..1.0))).unwrap();
    let cubics: Vec<_> = (0..10_000).map(|_| cubic()).collect();
    assert!(allocations(|| BernsteinPolynomial::batch(&cubics).roots().unwrap()) < 50);
}

#[test]
fn decimals_intervals_and_queries() {
    let mut random = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    let margin = EFloat64::new(-1e-9, 1e-9).unwrap();
    for degree in (1..=10).cycle().take(1000) {
        let floats: Vec<f64> = (0..=degree)
            .map(|_| random.random_range(-1.0..1.0))
            .collect();
        let decimals = floats
            .iter()
            .map(|c| format!("{c:.16e}").parse::<Rational>().unwrap());
        let decimals = BernsteinPolynomial::new(decimals).unwrap();
        let solve = || -> Result<_> {
            let intervals = || floats.iter().map(|&c| margin + c);
            let (family, p) = (
                BernsteinPolynomial::new(intervals())?,
                BernsteinPolynomial::from_slice(&floats)?,
            );
            let enclosures = [
                family.roots()?,
                family.search().double_precision_roots()?,
                Polynomial::new(intervals())?.roots()?,
            ];
            let queries = (
                p.solve(0.1, 0.0..=1.0)?,
                p.minimum(0.0..=1.0)?,
                p.sign(0.0..=1.0)?,
            );
            Ok((decimals.roots()?, enclosures, queries))
        };
        assert_eq!(allocations(|| solve().unwrap()), 0, "{floats:?}");
    }
}

#[test]
fn features_of_random_cubics() {
    let mut random = TestRng::deterministic_rng(RngAlgorithm::ChaCha);
    for _ in 0..500 {
        let [point, controls @ ..] =
            [(); 5].map(|()| [(); 2].map(|()| random.random_range(-1.0..1.0)));
        let ask = || -> Result<_> {
            let curve = BernsteinPolynomial::<[f64; 2]>::new(controls)?;
            Ok((
                curve.bounding_box()?,
                curve.nearest(point)?,
                curve.cusps()?,
                curve.inflections()?,
            ))
        };
        assert_eq!(allocations(|| ask().unwrap()), 0, "{controls:?} {point:?}");
    }
}
