//! The range that `--from`, `--to` and `--bernstein` select.

use crate::args::RootsArguments;
use crate::console::Stop;
use crate::equation::Range;
use crate::input;
use rootbound::{Error, Rational, RootSearch};

pub(super) fn read(arguments: &RootsArguments) -> Result<Range, Stop> {
    let end = |flag, text: &Option<String>, unit_end, outward_signs: &[&str]| {
        let Some(text) = text else {
            return Ok(arguments.bernstein.then_some(unit_end));
        };
        let lower = text.trim().to_lowercase().replace('−', "-");
        let sign = ["infinity", "inf", "∞"]
            .iter()
            .find_map(|name| lower.strip_suffix(name));
        match sign {
            Some(sign) if outward_signs.contains(&sign) => Ok(None),
            Some(_) => Err(Stop::refused(format!("{flag}: {}", Error::InvalidDomain))),
            None => input::number(text, arguments.common.round)
                .map(Some)
                .map_err(|error| Stop::refused(format!("{flag}: {}", error.message))),
        }
    };
    let domain = Range {
        from: end("--from", &arguments.from, Rational::ZERO, &["-"])?,
        to: end("--to", &arguments.to, Rational::ONE, &["", "+"])?,
    };
    if let (Some(from), Some(to)) = (&domain.from, &domain.to)
        && from > to
    {
        return Err(Stop::refused(format!(
            "{}: {domain}",
            Error::ReversedDomain
        )));
    }
    Ok(domain)
}

pub(super) fn restrict<'a, R>(domain: &Range, search: RootSearch<'a, R>) -> RootSearch<'a, R> {
    match (domain.from.clone(), domain.to.clone()) {
        (Some(from), Some(to)) => search.domain(from..=to),
        (Some(from), None) => search.domain(from..),
        (None, Some(to)) => search.domain(..=to),
        (None, None) => search.domain(..),
    }
}
