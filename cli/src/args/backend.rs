//! Where to compute.

use anyhow::Result;
use cuqmc::cuda::Cuda;
use cuqmc::internal::InstructionSet;
use cuqmc::{Backend, Cpu, Work};

use super::one_of;
use crate::args::within;
use crate::output::note;
use crate::wrong_call;

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Choice {
    /// A GPU if there is one and the work is large enough to repay opening it, else the CPU
    Auto,
    /// SIMD and threads
    Cpu,
    /// An NVIDIA GPU, or an error
    Cuda,
}

#[derive(clap::Args)]
pub struct ThreadArgs {
    /// CPU threads; they change the speed and no result [default: every core]
    #[arg(long, value_name = "T", value_parser = within::<u16>(1..=Cpu::MAX_THREADS as u16))]
    threads: Option<u16>,
}

impl ThreadArgs {
    /// Sizes the global pool, which all parallel work uses. Call it once, before any.
    pub fn apply(&self) -> Result<()> {
        let Some(threads) = self.threads else {
            return Ok(());
        };
        Ok(Cpu::set_global_threads(threads.into())?)
    }
}

#[derive(clap::Args)]
pub struct BackendArgs {
    /// Where to compute
    #[arg(long = "backend", value_name = "NAME", default_value = "auto", ignore_case = true)]
    pub choice: Choice,
    #[command(flatten)]
    pub threads: ThreadArgs,
    /// Force the CPU's instruction set [default: the widest that it has]
    #[arg(long, value_name = "NAME", value_parser = one_of(InstructionSet::ALL.iter().copied(), InstructionSet::name))]
    isa: Option<InstructionSet>,
}

impl BackendArgs {
    /// Opens the back end, and applies `--threads`. Call it once. `auto` always tries a GPU.
    pub fn open(&self) -> Result<Backend> {
        self.open_for(Work::Any)
    }

    /// The same, but `auto` opens a GPU only if this work repays it.
    pub fn open_for(&self, work: Work) -> Result<Backend> {
        self.open_in_turn(0, work)
    }

    /// The same for one of several processes, which take the machine's GPUs in turn.
    pub fn open_in_turn(&self, turn: u32, work: Work) -> Result<Backend> {
        self.threads.apply()?;
        Ok(match (self.choice, self.isa) {
            (Choice::Cuda, Some(_)) => {
                return Err(wrong_call("--isa is for the CPU; drop it, or --backend cuda"));
            }
            (Choice::Cuda, None) => Cuda::on_device(turn % Cuda::device_count().max(1))?.into(),
            (_, Some(set)) => Cpu::new().instruction_set(set)?.into(),
            (Choice::Cpu, None) => Cpu::new().into(),
            (Choice::Auto, None) => {
                let backend = Backend::auto_in_turn(work, turn);
                if let Some(why) = backend.why_cpu() {
                    note!("using the CPU: {why}");
                }
                backend
            }
        })
    }
}

/// The back end with its instruction set or device, for people.
pub fn describe(backend: &Backend) -> String {
    match (backend, backend.why_cpu()) {
        (Backend::Cuda(_), Some(_)) => {
            format!("{}, after the GPU ran out of memory", describe(&Cpu::new().into()))
        }
        (Backend::Cpu(cpu), _) => {
            let (set, threads) = (cpu.active_instruction_set().name(), cpu.thread_count());
            format!("cpu ({set}, {threads} thread{})", if threads == 1 { "" } else { "s" })
        }
        (Backend::Cuda(cuda), _) => format!("cuda ({})", cuda.device_name()),
        (other, _) => other.name().to_owned(),
    }
}
