//! The command line's own source as a library, so that a wheel holds one copy of the mathematics.

#[expect(dead_code, reason = "nothing calls its `main`")]
#[path = "../../../src/bin/rootbound/main.rs"]
mod program;

pub use program::run;
// Its modules find each other at the crate's root.
use program::*;
