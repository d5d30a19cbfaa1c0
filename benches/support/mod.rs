//! Seeded inputs and timing, shared by the benchmarks.
#![allow(dead_code, reason = "each benchmark uses a part")]

use std::time::Instant;

/// A seeded generator (SplitMix64), so that every run measures the same inputs.
pub(crate) struct Random(pub(crate) u64);

impl Random {
    pub(crate) fn bits(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ z >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ z >> 31
    }

    pub(crate) fn uniform(&mut self, lo: f64, hi: f64) -> f64 {
        lo + (hi - lo) * ((self.bits() >> 11) as f64 / (1_u64 << 53) as f64)
    }
}

pub(crate) fn seconds(work: impl FnOnce()) -> f64 {
    let start = Instant::now();
    work();
    start.elapsed().as_secs_f64()
}

/// The best of `rounds` timings: other load on the machine only ever adds time.
pub(crate) fn best_seconds(rounds: usize, mut work: impl FnMut()) -> f64 {
    (0..rounds)
        .map(|_| seconds(&mut work))
        .fold(f64::INFINITY, f64::min)
}

/// Times both sides in turn over the same `items`, and reports the best round of each.
pub(crate) fn compare(
    name: &str,
    rounds: usize,
    items: usize,
    mut ours: impl FnMut(),
    mut peer: impl FnMut(),
) {
    let (mut our_best, mut peer_best) = (f64::INFINITY, f64::INFINITY);
    for _ in 0..rounds {
        our_best = our_best.min(seconds(&mut ours));
        peer_best = peer_best.min(seconds(&mut peer));
    }
    report(name, our_best / items as f64, peer_best / items as f64);
}

/// Prints `name ratio` to standard output, and the two times to standard error.
pub(crate) fn report(name: &str, our_seconds: f64, peer_seconds: f64) {
    eprintln!(
        "# {name}: ours {}, peer {}",
        readable(our_seconds),
        readable(peer_seconds)
    );
    let ratio = our_seconds / peer_seconds;
    let decimals = (2.0 - ratio.log10().floor()).clamp(0.0, 9.0) as usize;
    println!("{name} {ratio:.decimals$}");
}

pub(crate) fn readable(seconds: f64) -> String {
    match seconds {
        s if s < 1e-6 => format!("{:.1} ns", s * 1e9),
        s if s < 1e-3 => format!("{:.2} µs", s * 1e6),
        s => format!("{:.2} ms", s * 1e3),
    }
}

/// Whether an argument is a prefix of this name, or there is none.
pub(crate) fn is_selected(name: &str) -> bool {
    let mut prefixes = std::env::args()
        .skip(1)
        .filter(|a| !a.starts_with("--"))
        .peekable();
    prefixes.peek().is_none() || prefixes.any(|prefix| name.starts_with(&prefix))
}
