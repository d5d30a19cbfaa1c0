//! Solving p(t) = c.

mod solve;
