//! Runs an algorithm on numbers once for each coordinate, so that polynomials and curves share it.

use super::coefficient::Real;
use super::storage::{INLINE, Storage};
use super::{Coefficient, Components, Number, NumberOf};
use crate::Result;
use core::convert::Infallible;

/// One coordinate of every coefficient.
pub(crate) type Lane<N> = Storage<N>;

#[inline]
pub(crate) fn lane<T: Coefficient>(coefficients: &[T], axis: usize) -> Lane<NumberOf<T>> {
    let numbers = coefficients.iter().map(|c| c.components()[axis].number());
    numbers.collect()
}

/// The coefficients whose coordinates are the given lanes, which are equally long.
pub(crate) fn try_from_lanes<T: Coefficient, E>(
    mut lane: impl FnMut(usize) -> Result<Lane<T::Scalar>, E>,
) -> Result<Storage<T>, E> {
    let mut coefficients = Storage::new();
    for axis in 0..T::DIMENSION {
        let values = lane(axis)?;
        coefficients.resize_with(values.len(), || T::from_components(|_| Real::zero()));
        for (coefficient, value) in coefficients.iter_mut().zip(values) {
            coefficient.components_mut()[axis] = value;
        }
    }
    Ok(coefficients)
}

pub(crate) fn from_lanes<T: Coefficient>(
    mut lane: impl FnMut(usize) -> Lane<T::Scalar>,
) -> Storage<T> {
    let Ok(coefficients) = try_from_lanes::<T, Infallible>(|axis| Ok(lane(axis)));
    coefficients
}

/// Applies a linear map to each coordinate.
pub(crate) fn map_lanes<T: Coefficient>(
    coefficients: &[T],
    mut map: impl FnMut(Lane<NumberOf<T>>) -> Lane<NumberOf<T>>,
) -> Storage<T::Enclosure> {
    from_lanes(|axis| map(lane(coefficients, axis)))
}

pub(crate) fn try_map_lanes<T: Coefficient>(
    coefficients: &[T],
    mut map: impl FnMut(Lane<NumberOf<T>>) -> Result<Lane<NumberOf<T>>>,
) -> Result<Storage<T::Enclosure>> {
    try_from_lanes(|axis| map(lane(coefficients, axis)))
}

/// Reduces each coordinate to one number.
#[inline]
pub(crate) fn reduce_lanes<T: Coefficient>(
    coefficients: &[T],
    mut reduce: impl FnMut(&mut [NumberOf<T>]) -> NumberOf<T>,
) -> T::Enclosure {
    // At low degree, managing a `Lane` costs as much as evaluating it, so a plain array serves.
    let (mut short, mut long);
    let len = coefficients.len();
    let lane = if !NumberOf::<T>::EXACT && len <= INLINE {
        short = [(); INLINE].map(|()| NumberOf::<T>::zero());
        &mut short[..len]
    } else {
        long = alloc::vec![Real::zero(); len];
        &mut long[..]
    };
    let mut result = T::Enclosure::from_components(|_| Real::zero());
    for (axis, component) in result.components_mut().iter_mut().enumerate() {
        for (number, coefficient) in lane.iter_mut().zip(coefficients) {
            *number = coefficient.components()[axis].number();
        }
        *component = reduce(lane);
    }
    result
}

/// [`Number::check_memory`] for each coordinate.
#[inline]
pub(crate) fn check_exact_size<T: Coefficient>(
    coefficients: &[T],
    len: usize,
    growth: u64,
) -> Result<()> {
    if !NumberOf::<T>::EXACT {
        return Ok(());
    }
    (0..T::DIMENSION).try_for_each(|axis| {
        Number::check_memory(&lane(coefficients, axis), len * T::DIMENSION, growth)
    })
}
