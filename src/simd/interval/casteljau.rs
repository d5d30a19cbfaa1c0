//! De Casteljau's scheme with AVX-512, four intervals to a register.

use super::x86::Embedded;
use super::{HoldsPair, Pair};
use core::arch::x86_64::*;
use core::{array, mem};

const UP: i32 = _MM_FROUND_TO_POS_INF | _MM_FROUND_NO_EXC;
/// The most values that stay in registers from level to level.
const RESIDENT: usize = 24;

/// The least and the greatest value of each of the two weights.
type Weights = [[__m512d; 2]; 2];

impl Embedded {
    /// See [`Fpu::descend`](super::Fpu::descend).
    #[inline]
    pub(super) fn descend(self, values: &mut [impl HoldsPair], len: usize, weights: [Pair; 2]) {
        // SAFETY: `self` proves that the CPU has AVX-512F.
        unsafe { descend(values, len, weights) }
    }
}

#[target_feature(enable = "avx512f")]
fn descend(mut values: &mut [impl HoldsPair], len: usize, weights: [Pair; 2]) {
    let spread = |weight: Pair| weight.lanes().map(|bound| _mm512_set1_pd(bound));
    let weights = [spread(weights[0]), spread(weights[1])];
    while values.len() > len.max(RESIDENT) {
        let next_len = values.len() - 1;
        for start in (0..next_len).step_by(4) {
            let (a, b) = (load(values, start), load(values, start + 1));
            store(&mut values[..next_len], start, blend(a, b, &weights));
        }
        values = &mut values[..next_len];
    }
    match values.len() {
        count if count <= len => {}
        ..=4 => descend_in_registers::<1>(values, len, &weights),
        5..=8 => descend_in_registers::<2>(values, len, &weights),
        9..=12 => descend_in_registers::<3>(values, len, &weights),
        13..=16 => descend_in_registers::<4>(values, len, &weights),
        _ => descend_in_registers::<{ RESIDENT / 4 }>(values, len, &weights),
    }
}

#[inline]
#[target_feature(enable = "avx512f")]
fn descend_in_registers<const N: usize>(
    values: &mut [impl HoldsPair],
    len: usize,
    weights: &Weights,
) {
    let mut blocks: [__m512d; N] = array::from_fn(|block| load(values, 4 * block));
    for _ in len..values.len() {
        for block in 0..N {
            // Past the level's end these are stale values, which never reach a live one.
            let (here, next) = (blocks[block], blocks[(block + 1).min(N - 1)]);
            let shifted =
                _mm512_alignr_epi64::<2>(_mm512_castpd_si512(next), _mm512_castpd_si512(here));
            blocks[block] = blend(here, _mm512_castsi512_pd(shifted), weights);
        }
    }
    for (block, &value) in blocks.iter().enumerate() {
        store(&mut values[..len], 4 * block, value);
    }
}

#[inline]
#[target_feature(enable = "avx512f")]
fn blend(a: __m512d, b: __m512d, [u, t]: &Weights) -> __m512d {
    let scale = |value, &[least, greatest]: &[__m512d; 2]| {
        _mm512_max_pd(
            _mm512_mul_round_pd::<UP>(value, least),
            _mm512_mul_round_pd::<UP>(value, greatest),
        )
    };
    _mm512_add_round_pd::<UP>(scale(a, u), scale(b, t))
}

/// The four values from `start` on. Any past the end repeat the last.
///
/// They are read one by one: a wide load stalls on narrower stores that are still in flight.
#[inline]
#[target_feature(enable = "avx512f")]
fn load(values: &[impl HoldsPair], start: usize) -> __m512d {
    let last = values.len() - 1;
    let at = |offset: usize| values[(start + offset).min(last)].pair().0;
    let low = _mm512_castpd256_pd512(_mm256_set_m128d(at(1), at(0)));
    _mm512_insertf64x4::<1>(low, _mm256_set_m128d(at(3), at(2)))
}

/// Writes as many of the four values as fit from `start` on.
#[inline]
#[target_feature(enable = "avx512f")]
fn store(values: &mut [impl HoldsPair], start: usize, block: __m512d) {
    // SAFETY: both types are eight floats, and every bit pattern is valid.
    let pairs = unsafe { mem::transmute::<__m512d, [Pair; 4]>(block) };
    for (offset, pair) in pairs.into_iter().enumerate() {
        if let Some(value) = values.get_mut(start + offset) {
            *value = HoldsPair::from_pair(pair);
        }
    }
}
