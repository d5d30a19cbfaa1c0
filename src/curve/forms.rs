//! The power, Hermite and Bézier forms of a cubic.

use crate::polynomial::{Components, Number, NumberOf, Real, check_finite};
use crate::{Coefficient, Rational, Result};
use core::array;

/// A way to give a cubic p by four numbers or points.
///
/// ```
/// use rootbound::{CubicForm, Rational};
/// let hermite = [0, 1, 0, 0].map(Rational::from); // from 0 to 1, at rest at both ends
/// let power = CubicForm::Hermite.convert(CubicForm::Power, &hermite)?;
/// assert_eq!(power, [0, 0, 3, -2].map(Rational::from));
/// # Ok::<(), rootbound::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CubicForm {
    /// x₀, x₁, x₂, x₃ with p(t) = x₀ + x₁t + x₂t² + x₃t³: the coefficients of a
    /// [`Polynomial`](crate::Polynomial).
    Power,
    /// p(0), p(1), p′(0), p′(1).
    Hermite,
    /// The control points of a [`Bezier`](crate::Bezier).
    Bezier,
}

type Matrix = [[i32; 4]; 4];

impl CubicForm {
    /// The rows of the matrix M with p(t) = (1, t, t², t³) · M · g, for data g in this form.
    #[must_use]
    pub const fn basis_matrix(self) -> [[i32; 4]; 4] {
        match self {
            Self::Power => [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]],
            Self::Hermite => [[1, 0, 0, 0], [0, 0, 1, 0], [-3, 3, -2, -1], [2, -2, 1, 1]],
            Self::Bezier => [[1, 0, 0, 0], [-3, 3, 0, 0], [3, -6, 3, 0], [-1, 3, -3, 1]],
        }
    }

    /// The rows of the exact matrix that takes data in this form to the form `to`.
    #[must_use]
    pub fn conversion_matrix(self, to: Self) -> [[Rational; 4]; 4] {
        let third = |entry: i32| Rational::from(entry).over(&3.into());
        self.thirds(to).map(|row| row.map(third))
    }

    /// The same cubic in the form `to`.
    ///
    /// # Errors
    /// [`Error::NonFiniteCoefficient`](crate::Error::NonFiniteCoefficient).
    pub fn convert<T: Coefficient>(self, to: Self, data: &[T; 4]) -> Result<[T::Enclosure; 4]> {
        check_finite(data)?;
        Ok(self.thirds(to).map(|row| {
            Components::from_components(|axis| {
                let values = data.each_ref().map(|g| g.components()[axis].number());
                combine::<NumberOf<T>>(row, &values)
            })
        }))
    }

    /// Three times the conversion matrix, which makes it integer.
    fn thirds(self, to: Self) -> Matrix {
        let from_power: Matrix = match to {
            Self::Power => [[3, 0, 0, 0], [0, 3, 0, 0], [0, 0, 3, 0], [0, 0, 0, 3]],
            Self::Hermite => [[3, 0, 0, 0], [3, 3, 3, 3], [0, 3, 0, 0], [0, 3, 6, 9]],
            Self::Bezier => [[3, 0, 0, 0], [3, 1, 0, 0], [3, 2, 1, 0], [3, 3, 3, 3]],
        };
        let to_power = self.basis_matrix();
        from_power.map(|row| array::from_fn(|j| (0..4).map(|k| row[k] * to_power[k][j]).sum()))
    }
}

/// Σ thirdsᵢ·valuesᵢ/3. Whole multiples are not divided, so what is only copied stays exact.
fn combine<N: Number>(thirds: [i32; 4], values: &[N; 4]) -> N {
    let sum = |weights: [i32; 4]| {
        let terms = weights.iter().zip(values);
        terms.fold(N::zero(), |sum, (&weight, value)| {
            sum.plus(&value.times(&N::integer(weight.into())))
        })
    };
    let remainder = sum(thirds.map(|weight| weight % 3)).over(&N::integer(3));
    sum(thirds.map(|weight| weight / 3)).plus(&remainder)
}
