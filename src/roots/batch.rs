//! Roots of many polynomials at once.
