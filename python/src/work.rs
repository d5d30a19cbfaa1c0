//! Running the library without the interpreter lock, so that Ctrl-C can stop it.
//!
//! No thread outlives its work, so a forked child finds no pool whose threads are gone.

use crate::error::exception;
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use rootbound::{Budget, Error, Result};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::sync::{Arc, Mutex, PoisonError};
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
) -> PyResult<Result<T>> {
    let work = move |budget: &Budget| catch_unwind(AssertUnwindSafe(|| work(budget)));
    let (brief, work) = py.detach(|| (is_small.then(|| work(&Budget::new(BRIEF))), work));
    let outcome = match brief {
        None | Some(Ok(Err(Error::BudgetExhausted))) => {
            let slot = Arc::new(Mutex::new(None));
            let lock = |slot: &Mutex<_>, new| {
                std::mem::replace(
                    &mut *slot.lock().unwrap_or_else(PoisonError::into_inner),
                    new,
                )
            };
            let shared = Arc::clone(&slot);
            watch(
                py,
                Box::new(move |budget| drop(lock(&shared, Some(work(budget))))),
            )?;
            lock(&slot, None).expect("the work has ended")
        }
        Some(outcome) => outcome,
    };
    outcome.map_err(|panic| {
        let message = panic.downcast_ref::<String>().map(String::as_str);
        let message = message.or(panic.downcast_ref::<&str>().copied());
        PyRuntimeError::new_err(format!(
            "a bug in rootbound: {}",
            message.unwrap_or("panic")
        ))
    })
}

/// Waits for `work` on a new thread. After a signal's exception that is cancelled, and left to end.
fn watch(py: Python<'_>, work: Box<dyn FnOnce(&Budget) + Send>) -> PyResult<()> {
    let budget = Arc::new(Budget::unlimited());
    let (shared, (alive, ended)) = (Arc::clone(&budget), channel::<()>());
    let worker = thread::Builder::new()
        .stack_size(STACK_BYTES)
        .spawn(move || {
            work(&shared);
            drop(alive);
        })?;
    py.detach(move || {
        while ended.recv_timeout(SIGNAL_INTERVAL) == Err(RecvTimeoutError::Timeout) {
            let signal = Python::try_attach(|py| py.check_signals());
            signal.transpose().inspect_err(|_| budget.cancel())?;
        }
        worker.join().ok();
        Ok(())
    })
}

/// Gives a search that may use `rayon` a pool of its own: one thread while it is brief, then all cores.
pub(crate) fn in_pool<T: Send>(budget: &Budget, search: impl FnOnce() -> T + Send) -> T {
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(usize::from(budget.remaining().is_some()))
        .stack_size(STACK_BYTES);
    pool.build_scoped(rayon::ThreadBuilder::run, |pool| pool.install(search))
        .expect("the system has no more threads to give")
}
