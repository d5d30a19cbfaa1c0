//! Running the library without the interpreter lock, so that Ctrl-C can stop it.
//!
//! No thread outlives its work, so a forked child finds no pool whose threads are gone.

use crate::error::exception;
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use rootbound::{Budget, Error, Result};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};
use std::thread;
use std::time::Duration;

/// About two milliseconds: what a call may spend on the caller's thread, and so at most wastes.
const BRIEF: usize = 2000;

const SIGNAL_INTERVAL: Duration = Duration::from_millis(20);

/// As much as a main thread has.
const STACK_BYTES: usize = 8 << 20;

/// Does `work`, which may be started twice.
///
/// Signal handlers run only on the caller's thread, so long work goes to another. If `is_small`,
/// which promises that what no budget counts is brief, it is first tried in place.
pub(crate) fn run<T: Send + 'static>(
    py: Python<'_>,
    is_small: bool,
    work: impl Fn(&Budget) -> Result<T> + Send + 'static,
) -> PyResult<T> {
    attempt(py, is_small, work)?.map_err(exception)
}

/// [`run`], for a caller that words the library's errors itself.
pub(crate) fn attempt<T: Send + 'static>(
    py: Python<'_>,
    is_small: bool,
    work: impl Fn(&Budget) -> Result<T> + Send + 'static,
) -> Outcome<T> {
    let (brief, work) = py.detach(|| (is_small.then(|| briefly(&work)).flatten(), work));
    if let Some(outcome) = brief {
        return outcome;
    }
    let budget = Arc::new(Budget::unlimited());
    let (shared, (sender, receiver)) = (Arc::clone(&budget), channel());
    let worker = builder().spawn(move || drop(sender.send(guarded(|| work(&shared)))))?;
    // After a signal the thread is left to end, since not all work looks at its budget.
    py.detach(move || wait(&receiver, &budget).inspect(|_| drop(worker.join())))
}

/// [`run`] for work on borrowed data, which a signal must wait for. So it must heed its budget.
pub(crate) fn run_borrowing(
    py: Python<'_>,
    is_small: bool,
    mut work: impl FnMut(&Budget) -> Result<()> + Send,
) -> PyResult<()> {
    let outcome = py.detach(|| {
        is_small
            .then(|| briefly(&mut work))
            .flatten()
            .unwrap_or_else(|| {
                let (budget, (sender, receiver)) = (&Budget::unlimited(), channel());
                thread::scope(|scope| {
                    builder()
                        .spawn_scoped(scope, move || drop(sender.send(guarded(|| work(budget)))))?;
                    wait(&receiver, budget)
                })
            })
    });
    outcome?.map_err(exception)
}

/// The library's answer, unless a signal's handler has raised or the library has panicked.
type Outcome<T> = PyResult<Result<T>>;

fn builder() -> thread::Builder {
    thread::Builder::new().stack_size(STACK_BYTES)
}

fn guarded<T>(work: impl FnOnce() -> Result<T>) -> Outcome<T> {
    catch_unwind(AssertUnwindSafe(work)).map_err(|panic| {
        let message = panic.downcast_ref::<String>().map(String::as_str);
        let message = message.or(panic.downcast_ref::<&str>().copied());
        PyRuntimeError::new_err(format!(
            "a bug in rootbound: {}",
            message.unwrap_or("panic")
        ))
    })
}

/// `None` if it needs longer.
fn briefly<T>(work: impl FnOnce(&Budget) -> Result<T>) -> Option<Outcome<T>> {
    Some(guarded(|| work(&Budget::new(BRIEF))))
        .filter(|outcome| !matches!(outcome, Ok(Err(Error::BudgetExhausted))))
}

/// Runs the signal handlers now and then, and cancels the work if one raises.
fn wait<T>(receiver: &Receiver<Outcome<T>>, budget: &Budget) -> Outcome<T> {
    loop {
        match receiver.recv_timeout(SIGNAL_INTERVAL) {
            Ok(outcome) => return outcome,
            Err(RecvTimeoutError::Disconnected) => return Ok(Err(Error::Cancelled)),
            Err(RecvTimeoutError::Timeout) => {
                let signal = Python::try_attach(|py| py.check_signals());
                signal.transpose().inspect_err(|_| budget.cancel())?;
            }
        }
    }
}

/// Gives a search that may use `rayon` a pool of its own: one thread while it is brief, then all cores.
pub(crate) fn in_pool<T: Send>(budget: &Budget, search: impl FnOnce() -> T + Send) -> T {
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(usize::from(budget.remaining().is_some()))
        .stack_size(STACK_BYTES);
    pool.build_scoped(rayon::ThreadBuilder::run, |pool| pool.install(search))
        .expect("the system has no more threads to give")
}
