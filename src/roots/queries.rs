//! Questions about a polynomial that its roots answer.
