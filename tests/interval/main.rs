//! Intervals through the public API, against exact arithmetic, MPFR and the standard's vectors.

#[cfg(feature = "serde")]
#[path = "../formats/mod.rs"]
mod formats;
#[path = "../oracle/mod.rs"]
mod oracle;

mod decorated;
mod elementary;
mod habits;
#[cfg(feature = "inari")]
mod inari;
mod inputs;
mod itl;
mod numeric;
mod reverse;
mod stored;
mod text;
