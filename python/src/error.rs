//! The library's errors as Python exceptions.

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use rootbound::{Error, ParseError};

pyo3::create_exception!(
    rootbound,
    ZeroEverywhereError,
    PyValueError,
    "Every number is a root, so there is no list of them."
);

pub(crate) fn exception(error: Error) -> PyErr {
    match error {
        Error::ZeroEverywhere => ZeroEverywhereError::new_err(
            "the function is zero everywhere, so every number is a root",
        ),
        _ => PyValueError::new_err(error.to_string()),
    }
}

/// For a search over these variables, which the library knows only by number.
pub(crate) fn search_exception(error: Error, variables: &[String]) -> PyErr {
    match error {
        Error::RangeNeeded { variable, .. } => PyValueError::new_err(format!(
            "the search has no end while {} is unbounded; give it a bounded range",
            variables.get(variable).map_or("x", String::as_str)
        )),
        Error::Underdetermined { .. } => PyValueError::new_err(format!(
            "{error}; the variables are {}",
            variables.join(", ")
        )),
        _ => exception(error),
    }
}

/// Says where in `text` the fault is, and quotes from there.
pub(crate) fn text_exception(error: &ParseError, text: &str) -> PyErr {
    const QUOTED: usize = 30;
    let (before, rest) = text
        .split_at_checked(error.span().start)
        .unwrap_or((text, ""));
    let place = match rest.chars().take(QUOTED).collect::<String>() {
        rest if rest.is_empty() => "the end of the text".into(),
        rest => format!("index {}, {rest:?}", before.chars().count()),
    };
    PyValueError::new_err(format!("{} (at {place})", error.message()))
}
