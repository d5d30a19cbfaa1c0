//! Whole paths, beside their peers.

fn main() {}
