//! Polynomials in the monomial and Bernstein bases.
