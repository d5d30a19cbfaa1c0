//! The `roots` benchmark.

fn main() {}
