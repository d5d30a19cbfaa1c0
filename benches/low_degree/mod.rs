//! Inputs of low degree and the peer that solves them, shared by two benchmarks.

use crate::support::Random;
use polycool::{Poly, PolyDyn};

/// The accuracy asked of the peer.
const TOLERANCE: f64 = 1e-15;

/// `count` lists of coefficients, uniform in [−1, 1].
pub(crate) fn random_coefficients(degree: usize, count: usize) -> Vec<Vec<f64>> {
    let mut random = Random(degree as u64);
    let mut list = || (0..=degree).map(|_| random.uniform(-1.0, 1.0)).collect();
    (0..count).map(|_| list()).collect()
}

pub(crate) fn binomial(n: usize, k: usize) -> f64 {
    (0..k).fold(1.0, |product, i| product * (n - i) as f64 / (i + 1) as f64)
}

/// The monomial coefficients of a Bernstein polynomial, rounded.
pub(crate) fn to_monomial(bernstein: &[f64]) -> Vec<f64> {
    let n = bernstein.len() - 1;
    let mut differences = bernstein.to_vec();
    for order in 1..=n {
        for i in (order..=n).rev() {
            differences[i] -= differences[i - 1];
        }
    }
    (0..=n).map(|i| differences[i] * binomial(n, i)).collect()
}

/// Polynomials of one degree in `polycool`'s types: those of fixed size where it has them.
pub(crate) enum Peer {
    Quadratic(Vec<Poly<3>>),
    Cubic(Vec<Poly<4>>),
    Quintic(Vec<Poly<6>>),
    Any(Vec<PolyDyn>),
}

impl Peer {
    pub(crate) fn new(monomial: &[Vec<f64>]) -> Self {
        fn fixed<const N: usize>(monomial: &[Vec<f64>]) -> Vec<Poly<N>> {
            monomial
                .iter()
                .map(|c| Poly::new(std::array::from_fn(|i| c[i])))
                .collect()
        }
        match monomial[0].len() {
            3 => Self::Quadratic(fixed(monomial)),
            4 => Self::Cubic(fixed(monomial)),
            6 => Self::Quintic(fixed(monomial)),
            _ => Self::Any(
                monomial
                    .iter()
                    .map(|c| PolyDyn::new(c.iter().copied()))
                    .collect(),
            ),
        }
    }

    /// Passes the roots in `[lo, hi]` of each polynomial to `take`.
    pub(crate) fn solve(&self, lo: f64, hi: f64, mut take: impl FnMut(&[f64])) {
        match self {
            Self::Quadratic(all) => all.iter().for_each(|p| {
                let mut roots = p.roots();
                roots.retain(|root| (lo..=hi).contains(root));
                take(&roots);
            }),
            Self::Cubic(all) => all
                .iter()
                .for_each(|p| take(&p.roots_between(lo, hi, TOLERANCE))),
            Self::Quintic(all) => all
                .iter()
                .for_each(|p| take(&p.roots_between(lo, hi, TOLERANCE))),
            Self::Any(all) => all
                .iter()
                .for_each(|p| take(&p.roots_between(lo, hi, TOLERANCE))),
        }
    }
}
