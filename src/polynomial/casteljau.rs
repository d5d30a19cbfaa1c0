//! De Casteljau's scheme on one coordinate.

use super::Number;
use super::lanes::Lane;

/// The step `(a, b) ↦ (1 − t)·a + t·b` at one parameter.
pub(crate) struct Step<N> {
    /// 1 − t and t. For a rational t, both are multiplied up to integers.
    weights: [N; 2],
    /// What undoes that multiplication.
    scale: Option<N>,
    /// For an interval t, `weights` belongs to its lower end and this to its upper end. A step is
    /// linear in t, so its range is the hull of its values there. That is far narrower than
    /// letting t and 1 − t vary apart.
    upper_weights: Option<[N; 2]>,
}

impl<N: Number> Step<N> {
    #[inline]
    pub(crate) fn at(t: &N) -> Self {
        let weights_at = |t: &N| [N::integer(1).minus(t), t.clone()];
        let (mut weights, upper_weights) = match t.ends() {
            Some([lo, hi]) => (weights_at(&lo), Some(weights_at(&hi))),
            None => (weights_at(t), None),
        };
        Self {
            scale: N::clear_denominators(&mut weights),
            weights,
            upper_weights,
        }
    }

    /// Overwrites all but the last of `values` with the next level, up to `scale`.
    #[inline]
    fn apply(&self, values: &mut [N]) {
        let blend = |[u, t]: &[N; 2], a: &N, b: &N| u.times(a).plus(&t.times(b));
        for i in 1..values.len() {
            let (a, b) = (&values[i - 1], &values[i]);
            let value = blend(&self.weights, a, b);
            values[i - 1] = match &self.upper_weights {
                Some(upper) => value.join(&blend(upper, a, b)),
                None => value,
            };
        }
    }
}

/// One level of the scheme, which is worked in place.
pub(crate) struct Level<'a, N> {
    values: &'a mut [N],
    len: usize,
    /// The factor by which `values` differ from the true level.
    scale: Option<N>,
}

impl<'a, N: Number> Level<'a, N> {
    #[inline]
    pub(crate) fn new(values: &'a mut [N]) -> Self {
        Self {
            scale: N::clear_denominators(values),
            len: values.len(),
            values,
        }
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.len
    }

    #[inline]
    pub(crate) fn get(&self, index: usize) -> N {
        rescaled(&self.values[index], self.scale.as_ref())
    }

    /// Moves on until `len` values are left.
    #[inline]
    pub(crate) fn descend_to(&mut self, len: usize, step: &Step<N>) {
        while self.len > len {
            step.apply(&mut self.values[..self.len]);
            self.len -= 1;
            if let Some(factor) = &step.scale {
                self.scale = Some(rescaled(factor, self.scale.as_ref()));
            }
        }
    }
}

/// Undoes [`Number::clear_denominators`].
#[inline]
pub(crate) fn rescaled<N: Number>(value: &N, scale: Option<&N>) -> N {
    scale.map_or_else(|| value.clone(), |scale| value.times(scale))
}

#[inline]
pub(crate) fn eval<N: Number>(values: &mut [N], step: &Step<N>) -> N {
    let mut level = Level::new(values);
    level.descend_to(1, step);
    level.get(0)
}

/// The coefficients on [0, t] and on [t, 1]: the two edges of the pyramid.
pub(crate) fn split<N: Number>(mut values: Lane<N>, step: &Step<N>) -> (Lane<N>, Lane<N>) {
    let (mut left, mut right) = (Lane::new(), Lane::new());
    let mut level = Level::new(&mut values);
    for len in (1..=level.len()).rev() {
        level.descend_to(len, step);
        left.push(level.get(0));
        right.push(level.get(len - 1));
    }
    right.reverse();
    (left, right)
}
