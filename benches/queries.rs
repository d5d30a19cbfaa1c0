//! Queries on polynomials and curves, beside their peers.

fn main() {}
