//! Sharing an integral among the processes of an MPI job.

use std::cell::Cell;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};
use std::marker::PhantomData;
use std::ops::Range;
use std::thread::{self, ThreadId, sleep};
use std::time::{Duration, Instant};

use mpi::Threading;
use mpi::environment::Universe;
use mpi::topology::SimpleCommunicator;
use mpi::traits::{Communicator, CommunicatorCollectives, Root};

use crate::error::{Error, Result, require};

/// The processes of an MPI job. Each gives its own to [`Integrator::ranks`](crate::integrate::Integrator::ranks)
/// and makes the same calls, and each gets the same result: the same estimate, or the same error.
/// If one drops its `Ranks` early, by a panic for example, the others get an error too.
///
/// ```no_run
/// use cuqmc::integrate::{Integrator, Ranks};
///
/// let ranks = Ranks::join()?;
/// let estimate = Integrator::new(2).ranks(&ranks).integrate(|x| x[0] * x[1])?;
/// if ranks.rank() == 0 {
///     println!("{}", estimate.value);
/// }
/// # Ok::<(), cuqmc::Error>(())
/// ```
pub struct Ranks {
    /// A copy of the world, so that the caller's own messages never meet ours.
    world: SimpleCommunicator,
    rank: u32,
    size: u32,
    local_rank: u32,
    patience: Option<Duration>,
    /// A rank has left, and so would never answer again.
    is_over: Cell<bool>,
    /// The one thread that may call MPI, and that must therefore drop this too.
    thread: (ThreadId, PhantomData<*const ()>),
    /// Last, as dropping it ends MPI.
    _universe: Option<Universe>,
}

// SAFETY: `agree` turns other threads away before `world` or `is_over` is touched. Without this,
// the feature `mpi` would take `Send` and `Sync` away from `Integrator`.
unsafe impl Sync for Ranks {}

/// What a rank tells the others at the end of a round. A failure's is the command's exit status.
const SUCCEEDED: u64 = 0;
const FAILED: u64 = 1;
const INVALID: u64 = 2;
const LEAVING: u64 = 3;

impl Ranks {
    /// Joins the job. Unless the caller has started MPI, this starts it, and ends it when dropped.
    pub fn join() -> Result<Self> {
        if mpi::environment::is_finalized() {
            return Err(Error::Invalid(
                "MPI has ended and cannot start again: keep the first `Ranks` alive".into(),
            ));
        }
        let universe = mpi::initialize_with_threading(Threading::Funneled);
        let world = SimpleCommunicator::world().duplicate();
        Ok(Self {
            rank: world.rank() as u32,
            size: world.size() as u32,
            local_rank: world.split_shared(0).rank() as u32,
            world,
            patience: None,
            is_over: Cell::new(false),
            thread: (thread::current().id(), PhantomData),
            _universe: universe.map(|(universe, _)| universe),
        })
    }

    /// Lets a rank that has failed wait only this long for the others to finish their round. Then
    /// it prints its error and aborts the job. Without this it waits, and all return the error.
    pub fn patience(mut self, patience: Duration) -> Self {
        self.patience = Some(patience);
        self
    }

    /// This process's number, from 0.
    pub fn rank(&self) -> u32 {
        self.rank
    }

    /// The number of processes.
    pub fn size(&self) -> u32 {
        self.size
    }

    /// This process's number among those on its machine, by which to choose a GPU.
    pub fn local_rank(&self) -> u32 {
        self.local_rank
    }

    /// Call this in place of an integration that this rank cannot start, so that the others do not
    /// wait for it. It returns the error that they all get.
    pub fn fail(&self, error: Error) -> Error {
        self.agree(0, Some(&error)).err().unwrap_or(error)
    }

    /// Runs `work`, and fails on every rank if it fails on one. `job` is what the ranks must have
    /// in common. Once this succeeds, all ranks go on to the same exchange on the communicator.
    pub(in crate::integrate) fn together<T>(
        &self,
        job: impl Hash,
        work: impl FnOnce() -> Result<T>,
    ) -> Result<(T, &SimpleCommunicator)> {
        let job = BuildHasherDefault::<DefaultHasher>::new().hash_one(job);
        let result = work();
        self.agree(job, result.as_ref().err())?;
        Ok((result?, &self.world))
    }

    /// This rank's run of consecutive positions. Splitting by a coordinate of the sequence, as
    /// parts do, would cost even a lone rank its best dimension.
    pub(in crate::integrate) fn share(&self, positions: Range<u64>) -> Range<u64> {
        let count = u128::from(positions.end - positions.start);
        let start = |rank: u32| (count * u128::from(rank) / u128::from(self.size())) as u64;
        positions.start + start(self.rank())..positions.start + start(self.rank() + 1)
    }

    /// Fails on every rank if one has failed, has left, or is at another job.
    fn agree(&self, job: u64, error: Option<&Error>) -> Result<()> {
        require!(
            thread::current().id() == self.thread.0,
            "only the thread that called `Ranks::join` may integrate with those ranks"
        );
        if self.is_over.get() {
            return Err(Error::Failed("a rank has left the job".into()));
        }
        let status = match error {
            None => SUCCEEDED,
            Some(error) if error.is_wrong_call() => INVALID,
            Some(_) => FAILED,
        };
        let mut message = error.map(Error::to_string).unwrap_or_default().into_bytes();
        let reports = self.gather([status, job, message.len() as u64], error);
        if let Some(rank) = reports.iter().position(|&[status, ..]| status == LEAVING) {
            self.is_over.set(true);
            return Err(Error::Failed(format!(
                "rank {rank} left the job before this integral was done"
            )));
        }
        if let Some(rank) = reports.iter().position(|&[status, ..]| status != SUCCEEDED) {
            let [status, _, length] = reports[rank];
            message.resize(length as usize, 0);
            (self.world.process_at_rank(rank as i32)).broadcast_into(&mut message[..]);
            let mut message = String::from_utf8_lossy(&message).into_owned();
            if reports.iter().any(|&[status, ..]| status == SUCCEEDED) {
                message = format!("rank {rank}: {message}");
            }
            return Err(if status == INVALID {
                Error::Invalid(message)
            } else {
                Error::Failed(message)
            });
        }
        match reports.iter().position(|report| *report != reports[0]) {
            None => Ok(()),
            Some(rank) => Err(Error::Invalid(format!(
                "ranks 0 and {rank} were given different integrals: give all the same options and files"
            ))),
        }
    }

    /// Every rank's report. It polls, so that a failed rank can give up, and no core spins.
    fn gather(&self, report: [u64; 3], error: Option<&Error>) -> Vec<[u64; 3]> {
        let mut reports = vec![[0; 3]; self.size() as usize];
        let start = Instant::now();
        mpi::request::scope(|scope| {
            let into = reports.as_flattened_mut();
            let mut request = self.world.immediate_all_gather_into(scope, &report[..], into);
            while let Err(unfinished) = request.test() {
                request = unfinished;
                if let Some((error, patience)) = error.zip(self.patience)
                    && start.elapsed() > patience
                {
                    self.abort(error, if report[0] == INVALID { INVALID } else { FAILED });
                }
                sleep(Duration::from_micros(100));
            }
        });
        reports
    }

    fn abort(&self, error: &Error, status: u64) -> ! {
        eprintln!("error: rank {}: {error}", self.rank());
        // The launcher drops what it has not passed on by the time of the abort.
        sleep(Duration::from_millis(200));
        // On a copy of the world, MPICH would end the other ranks only at their next call.
        SimpleCommunicator::world().abort(status as i32)
    }
}

impl Drop for Ranks {
    /// Ending MPI waits for all ranks, so those that still wait for this one must be told.
    fn drop(&mut self) {
        if !self.is_over.get() {
            let panic = thread::panicking().then(|| Error::Failed("it panicked".into()));
            self.gather([LEAVING, 0, 0], panic.as_ref());
        }
    }
}
