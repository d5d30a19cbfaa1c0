//! The `intervals` benchmark.

fn main() {}
