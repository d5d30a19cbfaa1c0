//! The vectors that other CPUs use behave as those of x86-64 do.

use super::{portable, x86};
use crate::simd::Cpu;

/// The bits that each operation of `platform` gives, with all NaNs alike.
macro_rules! results {
    ($platform:ident, $cpu:expr, $a:expr, $b:expr) => {{
        use $platform::{Fused, Pair, sqrt};
        let (x, y) = (Pair::new($a, $b), Pair::new($b, -$a));
        let (less, ordered) = (x.less(y), x.ordered(y));
        let steppable = Pair::ZERO.less(x.abs()) & x.less(Pair::splat(f64::INFINITY));
        let mut pairs = vec![x + y, x - y, x * y, x / y, x.min(y), x.max(y), x.swap()];
        pairs.extend([
            x.negate_first(),
            x.abs().with_sign_of(y),
            x.step_up(steppable),
        ]);
        pairs.extend([less.select(x, y), (less | steppable).select(x, y)]);
        pairs.extend(sqrt(x).filter(|_| cfg!(feature = "std")));
        pairs.extend(Fused::on($cpu).map(|fused| fused.enable(|| fused.mul_sub(x, y, x * y))));
        pairs.extend(Fused::on($cpu).and_then(|fused| fused.trunc(x)));
        let lanes = pairs.into_iter().flat_map(Pair::lanes);
        let bits: Vec<_> = lanes
            .map(|lane| (!lane.is_nan()).then_some(lane.to_bits()))
            .collect();
        (bits, ordered.all(), less.all())
    }};
}

#[test]
fn portable_vectors_match_sse2() {
    let sizes = [0.0, 5e-324, 0.1, 3.0, f64::MAX, f64::INFINITY, f64::NAN];
    let values = || sizes.into_iter().flat_map(|size| [size, -size]);
    for cpu in Cpu::all() {
        for (a, b) in values().flat_map(|a| values().map(move |b| (a, b))) {
            assert_eq!(
                results!(portable, cpu, a, b),
                results!(x86, cpu, a, b),
                "{a} {b}"
            );
        }
    }
}
