//! The `low` benchmark.

fn main() {}
