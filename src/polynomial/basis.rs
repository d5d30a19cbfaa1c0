//! The Bernstein basis functions, and the matrices between the two bases.

use super::wide::binomials;
use super::{BernsteinPolynomial, Number, Scalar};
use crate::{Error, Limit, Rational, Result};
use alloc::vec::Vec;

impl<S: Scalar> BernsteinPolynomial<S> {
    /// The basis function Bᵢ,ₙ(t) = C(n, i) tⁱ (1 − t)ⁿ⁻ⁱ, for i = `index` and n = `degree`.
    ///
    /// ```
    /// use rootbound::{BernsteinPolynomial, Rational};
    /// let b = BernsteinPolynomial::<Rational>::basis(1, 4)?;
    /// assert_eq!(b.to_monomial()?.to_string(), "-4 x^4 + 12 x^3 - 12 x^2 + 4 x");
    /// # Ok::<(), rootbound::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::IndexOutOfRange`] if `index` is above `degree`, or [`Limit::Degree`].
    pub fn basis(index: usize, degree: usize) -> Result<Self> {
        Limit::Degree.check(degree as u64)?;
        if index > degree {
            let len = degree + 1;
            return Err(Error::IndexOutOfRange { index, len });
        }
        Self::new((0..=degree).map(|i| S::from_float(f64::from(i == index))))
    }
}

/// The rows of the exact matrix that takes monomial coefficients to Bernstein ones. Row i holds
/// C(i,k)/C(n,k) in column k ≤ i, and zeros after.
///
/// # Errors
/// [`Limit::Memory`]. To convert at such degrees use
/// [`to_bernstein`](crate::Polynomial::to_bernstein), which forms no matrix.
pub fn monomial_to_bernstein_matrix(degree: usize) -> Result<Vec<Vec<Rational>>> {
    lower_triangle(degree, |outer, inner, _, k| inner.over(&outer[k]))
}

/// The rows of the exact matrix that takes Bernstein coefficients to monomial ones. Row i holds
/// (−1)ⁱ⁻ᵏ C(n,i) C(i,k) in column k ≤ i, and zeros after.
///
/// # Errors
/// [`Limit::Memory`]. To convert at such degrees use
/// [`to_monomial`](BernsteinPolynomial::to_monomial), which forms no matrix.
pub fn bernstein_to_monomial_matrix(degree: usize) -> Result<Vec<Vec<Rational>>> {
    lower_triangle(degree, |outer, inner, i, k| {
        let entry = inner * &outer[i];
        if (i - k) % 2 == 0 { entry } else { -entry }
    })
}

/// `entry` gets the row C(n, ·), then C(i, k), i and k.
fn lower_triangle(
    degree: usize,
    entry: impl Fn(&[Rational], &Rational, usize, usize) -> Rational,
) -> Result<Vec<Vec<Rational>>> {
    // Half the entries are not zero, and those average about n bits.
    let side = (degree as u64).saturating_add(1);
    let entry_bytes = size_of::<Rational>() as u64 + side / 16;
    Limit::Memory.check(side.saturating_mul(side).saturating_mul(entry_bytes))?;
    let outer = binomials(degree);
    let row = |i| {
        let inner = binomials(i).into_iter().enumerate();
        let mut row: Vec<_> = inner.map(|(k, c)| entry(&outer, &c, i, k)).collect();
        row.resize(degree + 1, Rational::ZERO);
        row
    };
    Ok((0..=degree).map(row).collect())
}
