//! The `high` benchmark.

fn main() {}
