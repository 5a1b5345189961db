//! What the ranks of an MPI job exchange: the tallies of a round, and the result of a search.

use std::hash::Hash;
use std::ops::Range;

use cuqmc_kernels::integrand::ExactSum;
use mpi::collective::SystemOperation;
use mpi::traits::{Communicator, CommunicatorCollectives, Root};

use super::ranks::Ranks;
use super::tally::Tally;
use crate::error::Result;
use crate::integrate::stopping::extremes::{Extremes, Sample};
use crate::integrate::stopping::probes::Finding;

/// The tallies of all ranks over `positions`, of which `tally` is given this rank's share.
pub(in crate::integrate) fn tallies(
    ranks: &Ranks,
    job: impl Hash,
    positions: Range<u64>,
    tally: impl FnOnce(Range<u64>) -> Result<Vec<Tally>>,
) -> Result<Vec<Tally>> {
    let share = ranks.share(positions.clone());
    let (mut tallies, world) = ranks.together((job, positions), || tally(share))?;
    for tally in &mut tallies {
        let own: Vec<_> = tally.sums.iter().map(ExactSum::to_limbs).collect();
        let mut all = own.clone();
        world.all_reduce_into(own.as_flattened(), all.as_flattened_mut(), SystemOperation::sum());
        tally.sums = all.into_iter().map(ExactSum::from_limbs).collect();

        let Extremes { lowest, highest, largest } = tally.extremes;
        let own = [lowest, highest].map(to_words);
        let mut samples = vec![own; ranks.size() as usize];
        world.all_gather_into(own.as_flattened(), samples.as_flattened_mut().as_flattened_mut());
        let mut all = vec![largest; ranks.size() as usize];
        world.all_gather_into(largest.as_flattened(), all.as_flattened_mut().as_flattened_mut());
        tally.extremes = Extremes::NONE;
        for (pair, largest) in samples.into_iter().zip(all) {
            let [lowest, highest] = pair.map(from_words);
            tally.extremes.merge(&Extremes { lowest, highest, largest });
        }
    }
    Ok(tallies)
}

/// What rank 0 finds in each output, and its probes. It searches alone, so that all ranks make the
/// same decision.
pub(in crate::integrate) fn findings(
    ranks: &Ranks,
    outputs: usize,
    search: impl FnOnce() -> Result<(Vec<Finding>, u64)>,
) -> Result<(Vec<Finding>, u64)> {
    let nothing = (vec![Finding::default(); outputs], 0);
    let search = || if ranks.rank() == 0 { search() } else { Ok(nothing) };
    let ((own, mut probes), world) = ranks.together("a search for jumps", search)?;
    let to_numbers = |Finding { height, is_step, at_faces: [lower, upper] }| {
        [height, is_step.into(), lower, upper]
    };
    let mut numbers: Vec<[f64; 4]> = own.into_iter().map(to_numbers).collect();
    world.process_at_rank(0).broadcast_into(numbers.as_flattened_mut());
    world.process_at_rank(0).broadcast_into(&mut probes);
    let from_numbers = |[height, is_step, lower, upper]: [f64; 4]| Finding {
        height,
        is_step: is_step != 0.0,
        at_faces: [lower, upper],
    };
    Ok((numbers.into_iter().map(from_numbers).collect(), probes))
}

fn to_words(sample: Sample) -> [u64; 3] {
    [sample.value.to_bits(), sample.replicate.into(), sample.position]
}

fn from_words([value, replicate, position]: [u64; 3]) -> Sample {
    Sample { value: f64::from_bits(value), replicate: replicate as u32, position }
}
