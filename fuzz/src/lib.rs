//! One function for each fuzz target. Each holds the library's answer to that of `rug`, and
//! panics if they differ, so that a wrong answer fails as a crash does.

#[path = "../../tests/oracle/mod.rs"]
mod oracle;
#[allow(dead_code, reason = "the tests use the rest")]
#[path = "../../tests/roots/query.rs"]
mod query;
#[path = "../../tests/curve/recurrence.rs"]
mod recurrence;
#[allow(dead_code, reason = "the tests use the rest")]
#[path = "../../tests/intersect/reference.rs"]
mod reference;
#[allow(dead_code, reason = "the tests use the rest")]
#[path = "../../tests/intersect/support.rs"]
mod support;
#[path = "../../tests/equation/tree/mod.rs"]
mod tree;

// The scenes of the boolean operations, and their judge.
#[path = "../../tests/path/boolean/doodle.rs"]
mod doodle;
#[path = "../../tests/path/boolean/judge.rs"]
mod judge;
#[path = "../../tests/path/boolean/outline.rs"]
mod outline;
#[path = "../../tests/path/boolean/probes.rs"]
mod probes;
#[path = "../../tests/path/boolean/scenes.rs"]
mod scenes;
#[path = "../../tests/path/boolean/source.rs"]
mod source;
#[path = "../../tests/path/boolean/trial.rs"]
mod trial;

mod boolean;
mod equations;
mod expressions;
mod files;
mod grammars;
mod intersections;
mod intervals;
mod numbers;
mod paths;
mod roots;
mod splines;
mod svg;

pub use boolean::boolean;
pub use equations::equations;
pub use expressions::expressions;
pub use files::files;
pub use grammars::grammars;
pub use intersections::intersections;
pub use intervals::intervals;
pub use numbers::numbers;
pub use paths::paths;
pub use roots::{degenerate_roots, raw_roots};
pub use splines::splines;
pub use svg::svg;
