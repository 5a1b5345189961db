//! The processes that share the work: the ranks of an MPI job, or this one alone.

use anyhow::Result;
use cuqmc::integrate::{Integrator, Summation};
use cuqmc::{Backend, Work};

use super::Args;

/// Launchers set one of these to the number of ranks: MPICH's and Slurm's PMI, then Open MPI's.
const SIZE_VARIABLES: [&str; 2] = ["PMI_SIZE", "OMPI_COMM_WORLD_SIZE"];

pub struct Team {
    #[cfg(feature = "mpi")]
    ranks: Option<cuqmc::integrate::Ranks>,
}

#[cfg(feature = "mpi")]
impl Team {
    /// MPI starts only under a launcher, as a lone process would pay for it and gain nothing.
    pub fn join() -> Result<Self> {
        // Long enough for a wrong call to reach every rank, and so be reported once.
        const PATIENCE: std::time::Duration = std::time::Duration::from_secs(2);
        let mut variables = SIZE_VARIABLES.into_iter().chain(["PMI_PORT", "PMIX_RANK"]);
        let is_launched = variables.any(|name| std::env::var_os(name).is_some());
        let ranks = is_launched.then(cuqmc::integrate::Ranks::join).transpose()?;
        Ok(Self { ranks: ranks.map(|ranks| ranks.patience(PATIENCE)) })
    }

    pub fn speaks(&self) -> bool {
        self.ranks.as_ref().is_none_or(|ranks| ranks.rank() == 0)
    }

    pub fn size(&self) -> u32 {
        self.ranks.as_ref().map_or(1, |ranks| ranks.size())
    }

    fn local_rank(&self) -> u32 {
        self.ranks.as_ref().map_or(0, |ranks| ranks.local_rank())
    }

    pub fn enlist<'a>(&'a self, integrator: Integrator<'a>) -> Integrator<'a> {
        match &self.ranks {
            Some(ranks) => integrator.ranks(ranks),
            None => integrator,
        }
    }

    /// Tells the other ranks that this one cannot start.
    pub fn fail(&self, error: anyhow::Error) -> anyhow::Error {
        let Some(ranks) = &self.ranks else {
            return error;
        };
        let kind = match error.chain().any(crate::is_wrong_call) {
            true => cuqmc::Error::Invalid,
            false => cuqmc::Error::Failed,
        };
        ranks.fail(kind(format!("{error:#}"))).into()
    }
}

#[cfg(not(feature = "mpi"))]
impl Team {
    pub fn join() -> Result<Self> {
        let mut sizes = SIZE_VARIABLES.into_iter().filter_map(|name| std::env::var(name).ok());
        if let Some(size) = sizes.find(|size| size != "1") {
            crate::output::note!(
                "warning: this build has no MPI, so each of the {size} ranks does all the work; \
                 build with `--features mpi`"
            );
        }
        Ok(Self {})
    }

    pub fn speaks(&self) -> bool {
        true
    }

    pub fn size(&self) -> u32 {
        1
    }

    fn local_rank(&self) -> u32 {
        0
    }

    pub fn enlist<'a>(&self, integrator: Integrator<'a>) -> Integrator<'a> {
        integrator
    }

    pub fn fail(&self, error: anyhow::Error) -> anyhow::Error {
        error
    }
}

impl Team {
    /// The back end of this rank. The ranks of one machine take its GPUs in turn.
    pub fn open(&self, args: &Args) -> Result<Backend> {
        // A GPU sums exactly or not at all.
        let coordinates = if args.summation == Summation::Exact { args.coordinates() } else { 0 };
        let work = Work::OnDevice { coordinates: coordinates / u64::from(self.size()) };
        args.backend.open_in_turn(self.local_rank(), work)
    }

    /// The ranks have agreed on any error, so that one can speak for all.
    pub fn conclude(&self, outcome: Result<()>) -> Result<()> {
        if self.speaks() { outcome } else { Ok(()) }
    }

    pub fn describe(&self) -> String {
        match self.size() {
            1 => String::new(),
            size => format!(", the first of {size} ranks"),
        }
    }
}
