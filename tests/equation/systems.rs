//! Systems of equations.
