//! A pool of threads that starts again in a forked child.

use std::sync::{Arc, RwLock};

use rayon::{ThreadPool, ThreadPoolBuildError, ThreadPoolBuilder};

use super::float_mode::with_default_floats;
use super::forks::generation;

/// The threads, or why the system refused them.
pub(super) type Started = Result<Arc<ThreadPool>, Arc<ThreadPoolBuildError>>;

#[derive(Debug)]
pub(crate) struct Pool(RwLock<Option<Slot>>);

#[derive(Debug)]
struct Slot {
    generation: u32,
    started: Started,
}

impl Pool {
    pub(super) const fn new() -> Self {
        Self(RwLock::new(None))
    }

    /// This process's threads. The first call in each process starts `count` of them.
    pub(super) fn get(&self, count: impl FnOnce() -> usize) -> Started {
        // It never waits for the lock, whose holder may be a thread that a fork left behind.
        let generation = generation();
        if let Ok(slot) = self.0.try_read()
            && let Some(slot) = slot.as_ref().filter(|slot| slot.generation == generation)
        {
            return slot.started.clone();
        }
        // A new thread takes the floating-point mode of the one that starts it.
        let pool = with_default_floats(|| ThreadPoolBuilder::new().num_threads(count()).build());
        let started = pool.map(Arc::new).map_err(Arc::new);
        if let Ok(mut slot) = self.0.try_write() {
            *slot = Some(Slot { generation, started: started.clone() });
        }
        started
    }
}

impl Drop for Slot {
    fn drop(&mut self) {
        // Ending an ancestor's threads would take locks that they may have held at the fork.
        if self.generation != generation() {
            std::mem::forget(self.started.clone());
        }
    }
}
