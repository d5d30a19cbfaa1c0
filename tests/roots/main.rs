//! Root isolation through the public API, against the exact oracle.

#[path = "../oracle/mod.rs"]
mod oracle;

mod oracle_checks;
