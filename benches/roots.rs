//! `roots()` beside `polycool`, on random Bernstein polynomials in [0, 1].

mod low_degree;
mod support;

use criterion::{BenchmarkId, Criterion, Throughput};
use low_degree::{Peer, random_coefficients, to_monomial};
use rootbound::{BernsteinPolynomial, Result};
use std::hint::black_box;

/// Enough different polynomials that the branch predictor cannot learn them.
const COUNT: usize = 8192;

fn main() -> Result<()> {
    let mut criterion = Criterion::default().sample_size(10).configure_from_args();
    let mut group = criterion.benchmark_group("roots");
    group.throughput(Throughput::Elements(COUNT as u64));
    for degree in [3, 5, 10, 20] {
        let inputs = random_coefficients(degree, COUNT);
        let peer = Peer::new(&inputs.iter().map(|c| to_monomial(c)).collect::<Vec<_>>());
        let ours: Vec<_> = inputs
            .into_iter()
            .map(BernsteinPolynomial::new)
            .collect::<Result<_>>()?;
        group.bench_function(BenchmarkId::new("rootbound", degree), |bencher| {
            bencher.iter(|| ours.iter().for_each(|p| _ = black_box(&p.roots())));
        });
        group.bench_function(BenchmarkId::new("rootbound-batch", degree), |bencher| {
            bencher.iter(|| BernsteinPolynomial::batch(&ours).roots());
        });
        group.bench_function(BenchmarkId::new("polycool", degree), |bencher| {
            bencher.iter(|| peer.solve(0.0, 1.0, |roots| _ = black_box(roots)));
        });
    }
    group.finish();
    criterion.final_summary();
    Ok(())
}
