//! What the ranks of an MPI job exchange: the tallies of a round, and the result of a search.

use std::hash::Hash;
use std::ops::Range;

use cuqmc_kernels::integrand::ExactSum;
use mpi::collective::SystemOperation;
use mpi::traits::{Communicator, CommunicatorCollectives, Root};

use super::jumps::Finding;
use super::ranks::Ranks;
use super::tally::{Extremes, Sample, Tally};
use crate::error::Result;

/// The tallies of all ranks over `positions`, of which `tally` is given this rank's share.
pub(super) fn tallies(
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

        let own = [tally.extremes.lowest, tally.extremes.highest].map(to_words);
        let mut all = vec![own; ranks.size() as usize];
        world.all_gather_into(own.as_flattened(), all.as_flattened_mut().as_flattened_mut());
        for [lowest, highest] in all.into_iter().map(|pair| pair.map(from_words)) {
            tally.extremes.merge(&Extremes { lowest, highest });
        }
    }
    Ok(tallies)
}

/// What rank 0 finds. It searches alone, so that all ranks make the same decision.
pub(super) fn finding(ranks: &Ranks, search: impl FnOnce() -> Result<Finding>) -> Result<Finding> {
    let search = || if ranks.rank() == 0 { search() } else { Ok(Finding::default()) };
    let (own, world) = ranks.together("a search for jumps", search)?;
    let mut words = [own.height.to_bits(), own.is_guess.into(), own.probes];
    world.process_at_rank(0).broadcast_into(&mut words[..]);
    Ok(Finding { height: f64::from_bits(words[0]), is_guess: words[1] != 0, probes: words[2] })
}

fn to_words(sample: Sample) -> [u64; 3] {
    [sample.value.to_bits(), sample.replicate.into(), sample.position]
}

fn from_words([value, replicate, position]: [u64; 3]) -> Sample {
    Sample { value: f64::from_bits(value), replicate: replicate as u32, position }
}
