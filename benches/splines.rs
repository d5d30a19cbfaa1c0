//! Roots of long splines, beside SciPy.

fn main() {}
