//! The `derivatives` benchmark.

fn main() {}
