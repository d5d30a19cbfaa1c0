//! `rootbound roots`.

mod domain;
mod picture;
mod report;
mod solve;

use crate::args::RootsArguments;
use crate::console::{Console, Stop, write_plot};
use crate::input::{self, Entry, InputError, Options, PolynomialFile, Reading};
use crate::notation::Json;
use domain::Domain;
use solve::{Precision, Question};
use std::io::Read;

/// Above this degree a search may be slow, so earlier results are sent before it starts.
const QUICK_DEGREE: usize = 20;

const WIDENED: &str = "multiplying out spreads an interval over several coefficients, which are \
    then taken as independent: the enclosures and labels hold, but may not be the tightest";

pub(crate) fn run(arguments: &RootsArguments, console: &mut Console) -> Result<(), Stop> {
    let options = Options {
        descending: arguments.descending,
        round: arguments.common.round,
    };
    let mut job = Job {
        arguments,
        domain: Domain::new(arguments)?,
        console,
        answered: 0,
    };
    let text = arguments.polynomial.as_deref().unwrap_or_default();
    match &arguments.file {
        Some(path) => {
            let source = job.console.open(path)?;
            job.answer_all(source, options)
        }
        None if text.trim().contains(['\n', '\r']) => job.answer_all(text.as_bytes(), options),
        None => match input::polynomial(text.trim_end(), options) {
            Ok(reading) => job.answer(reading, None),
            Err(error) => job.unread(error, false),
        },
    }
}

struct Job<'a> {
    arguments: &'a RootsArguments,
    domain: Domain,
    console: &'a mut Console,
    answered: usize,
}

impl Job<'_> {
    fn answer_all(&mut self, source: impl Read, options: Options) -> Result<(), Stop> {
        let mut is_empty = true;
        for entry in PolynomialFile::new(source, options) {
            is_empty &= matches!(entry, Entry::Note { .. });
            match entry {
                Entry::Note { line, message } => {
                    self.console.note(format!("line {line}: {message}"))
                }
                Entry::Refused(error) => self.unread(error, true)?,
                Entry::Read { line, reading } => self.answer(reading, Some(line))?,
            }
        }
        if is_empty {
            return Err(Stop::refused("the input holds no polynomial"));
        }
        if self.arguments.common.plot.is_some() && self.answered > 1 {
            return Err(Stop::refused(
                "--plot draws one polynomial: only the first was drawn",
            ));
        }
        Ok(())
    }

    /// Takes text that gave no polynomial, and is `in_file` or the only argument.
    fn unread(&mut self, mut error: InputError, in_file: bool) -> Result<(), Stop> {
        if error.formula.take().is_some() {
            error
                .message
                .push_str("; `roots` solves polynomials in one variable");
        }
        if in_file {
            self.refuse(&error)
        } else {
            Err(Stop::in_argument("", &error))
        }
    }

    /// Reports a fault in one of many inputs.
    fn refuse(&mut self, error: &InputError) -> Result<(), Stop> {
        let InputError {
            line,
            column,
            message,
            ..
        } = error;
        self.console
            .error(format!("line {line}, column {column}: {message}"));
        if self.arguments.common.json {
            let message = Json(message.as_str());
            self.console.print(format_args!(
                r#"{{"error":{message},"line":{line},"column":{column}}}"#
            ))?;
        }
        Ok(())
    }

    /// Solves one polynomial, which has a line if it is one of many.
    fn answer(&mut self, coefficients: Reading, line: Option<usize>) -> Result<(), Stop> {
        let arguments = self.arguments;
        let place = || line.map_or(String::new(), |line| format!("line {line}: "));
        if let Some(note) = coefficients.note {
            self.console.note(format!("{}{note}", place()));
        }
        if coefficients.widened {
            self.console.note(format!("{}{WIDENED}", place()));
        }
        if coefficients.values.len() > QUICK_DEGREE + 1 || arguments.digits.is_some() {
            self.console.flush()?;
        }
        let precision = match arguments.digits {
            Some(digits) => Precision::Digits(digits),
            None if arguments.double => Precision::Double,
            None => Precision::Tightest,
        };
        let question = Question {
            is_bernstein: arguments.bernstein && coefficients.variable.is_none(),
            coefficients,
            domain: &self.domain,
        };
        let answer = match (question.solve(precision), line) {
            (Ok(answer), _) => answer,
            (Err(Stop::Refused(why)), Some(line)) => {
                return self.refuse(&InputError::at_line(line, why));
            }
            (Err(stop), _) => return Err(stop),
        };
        if arguments.common.json {
            self.console.print(report::AsJson(&question, &answer))?;
        } else {
            let gap = if self.answered > 0 { "\n" } else { "" };
            self.console.print(format_args!(
                "{gap}{}{}",
                place(),
                report::for_people(&question, &answer)
            ))?;
        }
        self.answered += 1;
        match &arguments.common.plot {
            Some(path) if self.answered == 1 => {
                write_plot(path, &picture::figure(&question, &answer)?)
            }
            _ => Ok(()),
        }
    }
}
