//! Which threads do the work. Every parallel iterator of the library runs under
//! [`Threads::install`], because rayon's global pool by itself hangs after a fork, and panics if
//! its threads cannot start.

use std::error::Error as _;
use std::sync::atomic::{AtomicU32, Ordering::SeqCst};
use std::sync::{Arc, OnceLock};

use rayon::ThreadPoolBuilder;

use super::float_mode::with_default_floats;
use super::forks::generation;
use super::pool::{Pool, Started};
use crate::error::{Error, Result};

/// The generation of the process that first used rayon's global pool, or 0.
static GLOBAL_GENERATION: AtomicU32 = AtomicU32::new(0);

/// The size of rayon's global pool, or `None` if the library does not use it.
static GLOBAL_COUNT: OnceLock<Option<usize>> = OnceLock::new();

/// Takes the place of the global pool where that cannot be used.
static SPARE: Pool = Pool::new();

#[derive(Clone, Debug)]
pub(crate) enum Threads {
    /// The calling thread alone.
    One,
    /// The pool that the calling thread belongs to, or else the process's shared one.
    Current,
    /// A pool of so many threads.
    Own(usize, Arc<Pool>),
}

impl Threads {
    /// Starts `count` threads, or one for each core if that is fewer.
    pub fn start(count: usize) -> Result<Self> {
        let count = if count > 1 { count.min(cores()) } else { 1 };
        if count == 1 {
            return Ok(Self::One);
        }
        let pool = Pool::new();
        pool.get(|| count).map_err(|why| cannot_start(count, &why))?;
        Ok(Self::Own(count, Arc::new(pool)))
    }

    /// How many threads there are. If the system refused them, the caller works alone.
    pub fn count(&self) -> usize {
        if let Self::One = self {
            return 1;
        }
        match self.pool() {
            None => rayon::current_num_threads(),
            Some(pool) => pool.map_or(1, |pool| pool.current_num_threads()),
        }
    }

    /// Runs `work` in the default floating-point mode, where parallel iterators use these threads.
    pub fn install<R: Send>(&self, work: impl FnOnce() -> R + Send) -> R {
        let work = || with_default_floats(work);
        match self.pool() {
            None => work(),
            Some(Ok(pool)) => pool.install(work),
            Some(Err(_)) => {
                adopt_calling_thread();
                work()
            }
        }
    }

    /// The pool to enter, or `None` if rayon's own choice is right.
    fn pool(&self) -> Option<Started> {
        match self {
            // Parallel iterators have no other way to stay on one thread.
            Self::One => Some(Pool::new().get(|| 1)),
            Self::Own(count, pool) => Some(pool.get(|| *count)),
            Self::Current if rayon::current_thread_index().is_some() => None,
            Self::Current if global_pool_works() => None,
            Self::Current => Some(SPARE.get(spare_count)),
        }
    }
}

/// Runs `work`, whose parallel iterators use the current pool.
pub(crate) fn in_parallel<R: Send>(work: impl FnOnce() -> R + Send) -> R {
    Threads::Current.install(work)
}

/// Starts rayon's global pool with `count` threads, or one for each core if that is fewer.
pub(crate) fn start_global_pool(count: usize) -> Result<()> {
    let count = count.min(cores());
    let is_ours = claim_global_pool();
    let builder = ThreadPoolBuilder::new().num_threads(count);
    with_default_floats(|| builder.build_global()).map_err(|why| cannot_start(count, &why))?;
    if is_ours {
        GLOBAL_COUNT.get_or_init(|| Some(count));
    }
    Ok(())
}

fn global_pool_works() -> bool {
    let start = || {
        // The program may want its many threads for work that waits, so its pool is left alone.
        if count_in_environment().is_some_and(|count| count > cores()) {
            return None;
        }
        match with_default_floats(|| ThreadPoolBuilder::new().build_global()) {
            // An error without a cause only says that the pool is running already.
            Err(why) if why.source().is_some() => None,
            _ => Some(rayon::current_num_threads()),
        }
    };
    claim_global_pool() && GLOBAL_COUNT.get_or_init(start).is_some()
}

/// Whether the global pool belongs to this process, and not to an ancestor. The claim comes before
/// the pool starts, so that a child that is forked meanwhile does not wait for it.
fn claim_global_pool() -> bool {
    let now = generation();
    GLOBAL_GENERATION.compare_exchange(0, now, SeqCst, SeqCst).err().unwrap_or(now) == now
}

fn spare_count() -> usize {
    let wanted = GLOBAL_COUNT.get().copied().flatten().or_else(count_in_environment);
    wanted.unwrap_or(usize::MAX).min(cores())
}

fn count_in_environment() -> Option<usize> {
    std::env::var("RAYON_NUM_THREADS").ok()?.parse().ok().filter(|&count| count > 0)
}

/// The cores that this process may use.
fn cores() -> usize {
    std::thread::available_parallelism().map_or(1, usize::from)
}

/// Makes the calling thread a pool by itself, which needs no new thread. rayon cannot undo this.
fn adopt_calling_thread() {
    // It fails only if the thread is in a pool already, and then that pool will do.
    std::mem::forget(ThreadPoolBuilder::new().num_threads(1).use_current_thread().build());
}

fn cannot_start(count: usize, why: &rayon::ThreadPoolBuildError) -> Error {
    Error::Failed(format!("cannot start {count} threads: {why}; ask for fewer"))
}
