//! Equations, systems and minima, beside their peers.

fn main() {}
