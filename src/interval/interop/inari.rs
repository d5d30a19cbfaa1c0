//! Exact conversions with `inari`, through the interchange encoding that both follow.

use crate::{DecoratedEFloat64, EFloat64};

macro_rules! conversions {
    ($($Ours:ty: $Theirs:ty),*) => {$(
        impl From<$Theirs> for $Ours {
            fn from(interval: $Theirs) -> Self {
                Self::from_le_bytes(interval.to_le_bytes()).expect("the encoding is the standard's")
            }
        }

        impl From<$Ours> for $Theirs {
            fn from(interval: $Ours) -> Self {
                Self::try_from_le_bytes(interval.to_le_bytes()).expect("the encoding is the standard's")
            }
        }
    )*};
}
conversions!(EFloat64: inari::Interval, DecoratedEFloat64: inari::DecInterval);
