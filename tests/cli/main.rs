//! The `rootbound` binary, end to end.
#![cfg(feature = "cli")]

mod curves;
mod expressions;
mod files;
mod limits;
mod lists;
mod plots;
mod roots;
mod streams;
mod support;
