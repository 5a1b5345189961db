//! Choosing between a GPU and the CPU.

use super::Backend;
use super::cpu::Cpu;
use super::cuda::Cuda;
use crate::error::{CudaError, Error, Result};

/// What a back end is wanted for, which decides whether opening a GPU is worth its time.
///
/// Starting the driver, making a context and compiling a kernel take some tenths of a second. A GPU
/// is opened only for work that would keep the CPU busy for about as long.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Work {
    /// Samples that end in the host's memory or in a file. These never open a GPU, because the
    /// CPU writes samples about as fast as the bus could bring them.
    Fill,
    /// Samples that a kernel uses up, as in an integral or a rendering. These open a GPU from
    /// 2^28 coordinates for each of the CPU's threads.
    OnDevice {
        /// How many coordinates are drawn.
        coordinates: u64,
    },
    /// Work of unknown size, or a check of the GPU itself. This always opens one.
    Any,
}

/// At about a nanosecond each, these take a thread a quarter of a second.
const REPAYING_COORDINATES_A_THREAD: u64 = 1 << 28;

impl Work {
    fn repays_a_gpu(self) -> bool {
        match self {
            Self::Fill => false,
            Self::OnDevice { coordinates } => {
                let busy_threads = coordinates / REPAYING_COORDINATES_A_THREAD;
                busy_threads > 0 && busy_threads >= Cpu::new().thread_count() as u64
            }
            Self::Any => true,
        }
    }
}

impl Backend {
    /// The first GPU if this machine has one that can be used, else the CPU. If the GPU's memory
    /// later proves too full, the CPU takes over.
    ///
    /// Opening a GPU takes longer than a small job. Where you know the work,
    /// [`auto_for`](Self::auto_for) is the better call.
    pub fn auto() -> Self {
        Self::auto_for(Work::Any)
    }

    /// As [`auto`](Self::auto), but the CPU at once for work that cannot repay opening a GPU.
    pub fn auto_for(work: Work) -> Self {
        Self::auto_in_turn(work, 0)
    }

    /// For processes that share a machine, and take its GPUs in turn by their number there.
    #[doc(hidden)]
    pub fn auto_in_turn(work: Work, turn: u32) -> Self {
        let open = || Cuda::on_device(turn % Cuda::device_count().max(1))?.automatic();
        match work.repays_a_gpu().then(open).transpose() {
            Ok(Some(cuda)) => cuda.into(),
            outcome => Cpu::instead_of_a_gpu(outcome.err()).into(),
        }
    }

    /// Runs `work` on this back end's GPU, or gives `None` if the CPU is to do it instead.
    ///
    /// That is so for a CPU back end, and for a GPU that [`auto`](Self::auto) chose once its memory
    /// has been found full or the process has forked. A GPU that was asked for gives its error.
    #[doc(hidden)]
    pub fn try_gpu<T>(&self, work: impl FnOnce(&Cuda) -> Result<T>) -> Result<Option<T>> {
        let Some(cuda) = self.gpu() else {
            return Ok(None);
        };
        match (work(cuda), &cuda.left_because) {
            (Err(Error::Cuda(full @ CudaError::OutOfMemory { .. })), Some(because)) => {
                because.get_or_init(|| full);
                Ok(None)
            }
            (outcome, _) => outcome.map(Some),
        }
    }

    /// Why [`auto`](Self::auto) uses the CPU although it tried a GPU: that could not be opened, or
    /// its memory has proved too full.
    pub fn why_cpu(&self) -> Option<String> {
        match self {
            Self::Cuda(cuda) => cuda.left_because.as_ref()?.get().map(CudaError::to_string),
            Self::Cpu(cpu) => cpu.why_not_a_gpu.as_deref().map(String::from),
        }
    }

    /// The GPU, unless `auto` has left it.
    pub(crate) fn gpu(&self) -> Option<&Cuda> {
        let Self::Cuda(cuda) = self else {
            return None;
        };
        let has_left = cuda
            .left_because
            .as_ref()
            .is_some_and(|because| because.get().is_some() || cuda.is_inherited());
        (!has_left).then_some(cuda)
    }

    /// The CPU, for what a GPU cannot do. `None` if the caller asked for a GPU and nothing else.
    pub(crate) fn cpu(&self) -> Option<Cpu> {
        match self {
            Self::Cpu(cpu) => Some(cpu.clone()),
            Self::Cuda(cuda) => cuda.left_because.is_some().then(Cpu::new),
        }
    }
}
