//! The `rootbound` command: roots, solutions, minima, curve features and intersections, all proven.

mod args;
mod boolean;
mod console;
mod curve;
mod equation;
mod input;
mod intersect;
mod meetings;
mod nearest;
mod notation;
mod path;
mod planar;
mod roots;

use args::{Arguments, Command};
use console::Console;
use std::ffi::OsString;
use std::process::ExitCode;

fn main() -> ExitCode {
    run(std::env::args_os().collect()).into()
}

/// Runs the command that `words` spell, the program's name first, and gives its exit status.
/// The Python package calls this too. It may end the process, and must be the last work done in it.
pub fn run(words: Vec<OsString>) -> u8 {
    let arguments = Arguments::read(words);
    let mut console = Console::new();
    if let Some(limit) = arguments.time_limit {
        console.stop_after(limit);
    }
    let outcome = match arguments.command {
        Command::Roots(arguments) => roots::run(&arguments, &mut console),
        Command::Equation(command) => equation::run(&command, &mut console),
        Command::Curve(arguments) => curve::run(&arguments, &mut console),
        Command::Path(command) => path::run(&command, &mut console),
        Command::Intersect(arguments) => intersect::run(&arguments, &mut console),
    };
    console.finish(outcome)
}
