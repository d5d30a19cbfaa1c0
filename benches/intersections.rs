//! The `intersections` benchmark.

fn main() {}
