//! Which curves an intersection query is about.

/// Two curves, or one and itself.
pub(super) enum Meeting<'a, C> {
    /// Every s on the first and t on the second. They may be the same curve.
    Pair(&'a C, &'a C),
    /// The pairs s < t on one curve.
    Itself(&'a C),
}

impl<C> Clone for Meeting<'_, C> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<C> Copy for Meeting<'_, C> {}

impl<'a, C> Meeting<'a, C> {
    /// The curve of s and the curve of t.
    #[inline]
    pub(super) fn curves(self) -> [&'a C; 2] {
        match self {
            Self::Pair(first, second) => [first, second],
            Self::Itself(curve) => [curve; 2],
        }
    }

    #[inline]
    pub(super) fn is_itself(self) -> bool {
        matches!(self, Self::Itself(_))
    }
}
