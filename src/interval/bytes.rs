//! The interchange encoding of IEEE 1788.1.

use super::{DecoratedEFloat64, Decoration, EFloat64};
use crate::{Error, Result};

macro_rules! byte_order {
    ($to:ident, $from:ident, $order:literal) => {
        impl EFloat64 {
            #[doc = concat!("[`inf`](Self::inf), then [`sup`](Self::sup), each ", $order, ".")]
            #[must_use]
            pub fn $to(self) -> [u8; 16] {
                join(self.inf().$to(), self.sup().$to())
            }

            #[doc = concat!("Reads what [`", stringify!($to), "`](Self::", stringify!($to), ") writes.")]
            /// A zero bound may have either sign.
            ///
            /// # Errors
            /// As for [`new`](Self::new), except that `(+∞, −∞)` is the empty set.
            pub fn $from(bytes: [u8; 16]) -> Result<Self> {
                let [lo, hi] = halves(&bytes).map(f64::$from);
                bare(lo, hi)
            }
        }

        impl DecoratedEFloat64 {
            #[doc = concat!("The bounds, each ", $order, ", then the decoration as 0, 4, 8, 12 or 16.")]
            /// The bounds of NaI are NaN.
            #[must_use]
            pub fn $to(self) -> [u8; 17] {
                let [lo, hi] = match self.interval() {
                    Some(x) => [x.inf(), x.sup()],
                    None => [QUIET_NAN; 2],
                };
                let mut bytes = [self.decoration() as u8; 17];
                bytes[..16].copy_from_slice(&join(lo.$to(), hi.$to()));
                bytes
            }

            #[doc = concat!("Reads what [`", stringify!($to), "`](Self::", stringify!($to), ") writes.")]
            ///
            /// # Errors
            /// Those of the bare interval, or [`Error::Syntax`] if the last byte is not a decoration
            /// that it can have.
            pub fn $from(bytes: [u8; 17]) -> Result<Self> {
                let [lo, hi] = halves(&bytes).map(f64::$from);
                decorated(lo, hi, bytes[16])
            }
        }
    };
}
byte_order!(to_be_bytes, from_be_bytes, "big-endian");
byte_order!(to_le_bytes, from_le_bytes, "little-endian");

/// The bits of `f64::NAN` may change between releases of Rust.
const QUIET_NAN: f64 = f64::from_bits(0x7ff8 << 48);

fn join(first: [u8; 8], second: [u8; 8]) -> [u8; 16] {
    core::array::from_fn(|i| if i < 8 { first[i] } else { second[i - 8] })
}

fn halves(bytes: &[u8]) -> [[u8; 8]; 2] {
    [0, 8].map(|start| core::array::from_fn(|i| bytes[start + i]))
}

fn bare(lo: f64, hi: f64) -> Result<EFloat64> {
    if (lo, hi) == (f64::INFINITY, f64::NEG_INFINITY) {
        return Ok(EFloat64::EMPTY);
    }
    EFloat64::new(lo, hi)
}

fn decorated(lo: f64, hi: f64, code: u8) -> Result<DecoratedEFloat64> {
    if code == Decoration::Ill as u8 && lo.is_nan() && hi.is_nan() {
        return Ok(DecoratedEFloat64::NAI);
    }
    let best = DecoratedEFloat64::from(bare(lo, hi)?);
    Decoration::OF_INTERVALS
        .into_iter()
        .find(|&decoration| decoration as u8 == code && decoration <= best.decoration())
        .map(|decoration| best.at_most(decoration))
        .ok_or(Error::Syntax {
            position: 16,
            expected: Decoration::FITTING,
        })
}
