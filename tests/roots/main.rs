//! Root isolation through the public API, against the exact oracle.

#[path = "../oracle/mod.rs"]
mod oracle;

mod double;
mod errors;
mod exact;
mod families;
mod high_degree;
mod inputs;
mod oracle_checks;
mod query;
mod refinement;
mod worked;
