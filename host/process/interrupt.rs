//! Stopping a long call from outside. The work runs on threads of its own, which carry a flag, so
//! that no function on the way needs a parameter for it.

use std::cell::OnceCell;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

use rayon::ThreadPoolBuilder;

use super::float_mode::with_default_floats;
use super::threads::Threads;
use crate::error::{Error, Result};

const PAUSE: Duration = Duration::from_millis(50);

thread_local! {
    static STOP: OnceCell<Arc<AtomicBool>> = const { OnceCell::new() };
}

/// Fails if the work that this thread takes part in has been told to stop.
pub(crate) fn check() -> Result<()> {
    let is_set = STOP.try_with(|stop| stop.get().is_some_and(|stop| stop.load(Relaxed)));
    if is_set == Ok(true) { Err(interrupted()) } else { Ok(()) }
}

/// See [`Cpu::interruptible`](crate::Cpu::interruptible).
pub(crate) fn run<R: Send>(
    threads: &Threads,
    mut should_stop: impl FnMut() -> bool,
    work: impl FnOnce() -> Result<R> + Send,
) -> Result<R> {
    let stop = Arc::new(AtomicBool::new(false));
    let shared = stop.clone();
    let builder = (ThreadPoolBuilder::new().num_threads(threads.count()))
        .start_handler(move |_| STOP.with(|stop| drop(stop.set(shared.clone()))));
    let Ok(pool) = with_default_floats(|| builder.build()) else {
        return threads.install(work);
    };
    let (sender, receiver) = channel();
    pool.in_place_scope(|scope| {
        scope.spawn(move |_| drop(sender.send(work())));
        loop {
            match receiver.recv_timeout(PAUSE) {
                Ok(result) if !stop.load(Relaxed) => return result,
                Err(RecvTimeoutError::Timeout) => {
                    stop.store(stop.load(Relaxed) || should_stop(), Relaxed)
                }
                // If the work has panicked, the scope passes that on.
                _ => return Err(interrupted()),
            }
        }
    })
}

fn interrupted() -> Error {
    Error::Failed("the call was interrupted".into())
}
