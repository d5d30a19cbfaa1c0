//! Root isolation through the public API, against the exact oracle.

#[cfg(feature = "serde")]
#[path = "../formats/mod.rs"]
mod formats;
#[path = "../oracle/mod.rs"]
mod oracle;

mod double;
mod errors;
mod exact;
mod families;
mod habits;
mod high_degree;
mod inputs;
mod nearest;
mod oracle_checks;
mod query;
mod refinement;
#[cfg(feature = "serde")]
mod stored;
mod worked;
