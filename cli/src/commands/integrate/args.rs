//! The options, and the integrators that they describe.

use anyhow::Result;
use cuqmc::integrate::{
    Estimator, Integrand, Integrator, Sequence, Summation, TestFunction, discrepancy,
};

use super::Method;
use crate::args::{BackendArgs, Part, RandomisationArgs, one_of};
use crate::args::{real_number, whole_number};
use crate::output::{FORMAT_HELP, OutputFile, format_parser};
use crate::plot;
use crate::wrong_call;

const EXAMPLES: &str = "\
Examples:
  cuqmc integrate --function genz-gaussian --dims 6
  cuqmc integrate --function sobol-g --dims 20 --tolerance 1e-6 --json
  cuqmc integrate --function genz-corner-peak --dims 4 --sequence lattice --fold --estimator median
  cuqmc integrate --function genz-gaussian --dims 2 --interlace 2
  cuqmc integrate --function edge --dims 2 --plot errors.png
  mpirun -n 4 cuqmc integrate --function edge --dims 8 --count 1073741824

Replicates are always randomised, by seed 0 unless another is given. Threads, chunks, ranks and
back ends change no bit of the result. If a tolerance is not met, the estimate is still printed,
and the exit status is 1.";

const PLOTTED_SEQUENCES: [Sequence; 4] =
    [Sequence::Sobol, Sequence::Halton, Sequence::Lattice, Sequence::MonteCarlo];

/// Some seconds of work in ten dimensions, as every pair of points is compared.
const MAX_DISCREPANCY_COUNT: u64 = 1 << 16;

/// Integrate a test function, with an error bar, and compare with its exact integral
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The test function
    #[arg(long, value_name = "NAME", value_parser = one_of(TestFunction::ALL.iter().copied(), TestFunction::name))]
    pub function: TestFunction,
    /// The number of its dimensions
    #[arg(long, value_name = "D", value_parser = whole_number::<u32>)]
    pub dims: u32,
    /// The sequence; with --plot, several, separated by commas [default: sobol]
    #[arg(long, value_name = "NAME", value_delimiter = ',', value_parser = one_of(Sequence::ALL.iter().copied(), Sequence::name))]
    sequence: Vec<Sequence>,
    /// Points per replicate, best a power of two [default: 65536; with a tolerance, 1024 at first]
    #[arg(long, value_name = "N", value_parser = whole_number::<u64>)]
    count: Option<u64>,
    /// Independent randomisations, whose spread gives the error bar
    #[arg(long, value_name = "R", default_value_t = Integrator::DEFAULT_REPLICATES, value_parser = whole_number::<u32>)]
    replicates: u32,
    /// How replicates are combined. With median, a lattice without --generator is random-lattice
    #[arg(long, value_name = "NAME", default_value = "mean", value_parser = one_of(Estimator::ALL.iter().copied(), Estimator::name))]
    pub estimator: Estimator,
    /// Double the count until the 95% interval is within E of the estimate
    #[arg(long, value_name = "E", allow_hyphen_values = true, value_parser = real_number)]
    tolerance: Option<f64>,
    /// The same, as a fraction of the estimate
    #[arg(long, value_name = "E", allow_hyphen_values = true, value_parser = real_number)]
    relative_tolerance: Option<f64>,
    /// The most evaluations, over all replicates [default: 2^30 with a tolerance]
    #[arg(long, value_name = "N", value_parser = whole_number::<u64>)]
    budget: Option<u64>,
    #[command(flatten)]
    randomisation: RandomisationArgs,
    /// Use a net of order A, which converges faster on smooth functions of few dimensions
    #[arg(long, value_name = "A", value_parser = whole_number::<u32>)]
    interlace: Option<u32>,
    /// Split the sequence into OF disjoint, evenly spread parts, and use only part P (from 0)
    #[arg(long, value_name = "P/OF")]
    part: Option<Part>,
    /// How values are added; with kahan and pairwise, chunks and ranks change the last bits
    #[arg(long, value_name = "NAME", default_value = "exact", value_parser = one_of(Summation::ALL.iter().copied(), Summation::name))]
    pub summation: Summation,
    /// The most points that a thread, or a GPU launch, takes at a time
    #[arg(long, value_name = "N", value_parser = whole_number::<u64>)]
    chunk: Option<u64>,
    /// Plot the error against the count, to a .png or .svg [sequences: sobol,halton,lattice,monte-carlo]
    #[arg(long, value_name = "FILE", conflicts_with_all = ["tolerance", "relative_tolerance", "budget"])]
    pub plot: Option<OutputFile>,
    #[arg(long = "format", value_name = "NAME", help = FORMAT_HELP, value_parser = format_parser(plot::FORMATS))]
    pub output_format: Option<&'static str>,
    /// Also give the L2-star and centred discrepancy of the first replicate's points
    #[arg(long, conflicts_with_all = ["tolerance", "relative_tolerance", "plot"])]
    pub discrepancy: bool,
    #[command(flatten)]
    pub backend: BackendArgs,
    /// Print one JSON object
    #[arg(long)]
    pub json: bool,
}

impl Args {
    pub fn exact(&self) -> f64 {
        Integrand::new(self.function, self.dims).integral()
    }

    /// The count where there is no tolerance.
    pub fn fixed_count(&self) -> u64 {
        self.count.unwrap_or(Integrator::DEFAULT_COUNT)
    }

    /// For the progress bar. A tolerance may well be met before the budget is spent.
    pub fn expected_evaluations(&self, sequences: usize) -> u64 {
        if self.tolerance.or(self.relative_tolerance).is_some() {
            return self.budget.unwrap_or(Integrator::DEFAULT_BUDGET);
        }
        let runs = if self.plot.is_some() { 2 * sequences as u64 } else { 1 };
        self.fixed_count().saturating_mul(runs * u64::from(self.replicates))
    }

    /// What `--backend auto` is told. A tolerance without a budget counts as its first round.
    pub fn coordinates(&self) -> u64 {
        let has_no_end =
            self.tolerance.or(self.relative_tolerance).is_some() && self.budget.is_none();
        let first_round = self.count.unwrap_or(0).saturating_mul(self.replicates.into());
        let evaluations = if has_no_end { first_round } else { self.expected_evaluations(1) };
        evaluations.saturating_mul(self.dims.into())
    }

    /// One for each sequence, and at least one.
    pub fn methods(&self) -> Result<Vec<Method<'static>>> {
        let is_too_large = self.fixed_count() > MAX_DISCREPANCY_COUNT
            || self.dims as usize > discrepancy::MAX_DIMENSIONS;
        if self.discrepancy && is_too_large {
            return Err(wrong_call(format!(
                "--discrepancy takes up to {MAX_DISCREPANCY_COUNT} points in {} dimensions, not {} in {}",
                discrepancy::MAX_DIMENSIONS,
                self.fixed_count(),
                self.dims
            )));
        }
        let sequences = match (&self.sequence[..], &self.plot) {
            ([], None) => &[Sequence::default()],
            ([], Some(_)) if self.interlace.is_some() => &[Sequence::default()],
            ([], Some(_)) => &PLOTTED_SEQUENCES[..],
            ([_, _, ..], None) => {
                return Err(wrong_call(
                    "several sequences are for comparing; add --plot FILE, or give one",
                ));
            }
            (given, _) => given,
        };
        let integrator = self.integrator()?;
        let method = |&sequence| {
            let integrator = integrator.clone().sequence(sequence);
            (integrator.sequence_in_use(), integrator)
        };
        let methods: Vec<_> = sequences.iter().map(method).collect();
        // Options that a later sequence refuses must not wait for the work on the first.
        for (_, integrator) in &methods[1..] {
            integrator.points(0, 0..1)?;
        }
        Ok(methods)
    }

    /// With every option but the sequence.
    fn integrator(&self) -> Result<Integrator<'static>> {
        let RandomisationArgs { seed, scramble, fold, .. } = self.randomisation;
        let mut integrator = (Integrator::new(self.dims).replicates(self.replicates))
            .estimator(self.estimator)
            .summation(self.summation)
            .fold(fold);
        macro_rules! set_if_given {
            ($($option:ident = $value:expr),*) => {$(
                if let Some(value) = $value {
                    integrator = integrator.$option(value);
                }
            )*};
        }
        set_if_given!(seed = seed, scramble = scramble, count = self.count, chunk = self.chunk);
        set_if_given!(
            tolerance = self.tolerance,
            relative_tolerance = self.relative_tolerance,
            budget = self.budget,
            interlace = self.interlace
        );
        if let Some(Part { part, of }) = self.part {
            integrator = integrator.part(part, of);
        }
        Ok(match &self.randomisation.generator {
            Some(name_or_file) => integrator.generator_named(name_or_file)?,
            None => integrator,
        })
    }
}
