//! Brings a GPU's sums and extreme values back, and adds them to the tallies.
//!
//! A kernel keeps only the values that pass those which are known already. If they are too many for
//! its list, the ones that it did keep set a higher threshold, and it runs again.

use cuqmc_kernels::integrand::ExactSum;
use cuqmc_kernels::integrand::device::Watch;

use crate::error::Result;
use crate::integrate::stopping::extremes::{Extremes, KEPT, Sample};
use crate::integrate::summing::tally::Tally;

pub(super) type Limbs = [i64; ExactSum::LIMBS];

/// The replicates and the points of one wait.
#[derive(Clone, Copy)]
pub(super) struct Span {
    pub first_replicate: u32,
    pub replicates: u32,
    pub origin: u64,
}

/// Adds what `run` writes. If a value was not finite, it returns that value's position.
pub(super) fn add(
    tallies: &mut [Tally],
    span: Span,
    is_watched: bool,
    mut run: impl FnMut(&mut [Limbs], &mut [Watch]) -> Result<()>,
) -> Result<Option<u64>> {
    let known =
        tallies.iter().filter(|_| is_watched).map(|it| it.extremes.largest.map(|it| it[KEPT - 1]));
    let mut thresholds: Vec<[f64; 2]> = known.collect();
    loop {
        let mut limbs = vec![[0; ExactSum::LIMBS]; tallies.len() * span.replicates as usize];
        let mut watches: Vec<Watch> = thresholds.iter().copied().map(Watch::new).collect();
        run(&mut limbs, &mut watches)?;
        if let Some(fault) = watches.iter().map(|it| it.fault).min().filter(|&it| it != u64::MAX) {
            return Ok(Some(span.sample(0.0, fault).position));
        }
        let found: Vec<Extremes> = watches.iter().map(|watch| extremes(watch, span)).collect();
        if watches.iter().flat_map(|watch| watch.counts).any(|count| count > Watch::CAPACITY as u64)
        {
            thresholds = found.iter().map(|it| it.largest.map(|it| it[KEPT - 1])).collect();
            continue;
        }
        for (tally, limbs) in tallies.iter_mut().zip(limbs.chunks(span.replicates as usize)) {
            for (sum, &limbs) in tally.sums[span.first_replicate as usize..].iter_mut().zip(limbs) {
                sum.merge(&ExactSum::from_limbs(limbs));
            }
        }
        tallies.iter_mut().zip(&found).for_each(|(tally, found)| tally.extremes.merge(found));
        return Ok(None);
    }
}

fn extremes(watch: &Watch, span: Span) -> Extremes {
    let [low, high] = [0, 1].map(|side| {
        let mut kept =
            watch.kept[side][..Watch::CAPACITY.min(watch.counts[side] as usize)].to_vec();
        kept.extend(
            (watch.ties[side] != u64::MAX)
                .then_some([watch.thresholds[side].to_bits(), watch.ties[side]]),
        );
        kept.sort_by_key(|&[_, place]| place);
        // So many values have reached the threshold, wherever they are.
        let mut found = Extremes { largest: [[watch.thresholds[side]; KEPT]; 2], ..Extremes::NONE };
        kept.into_iter()
            .for_each(|[bits, place]| found.add(span.sample(f64::from_bits(bits), place)));
        found
    });
    let lowest = Sample { value: -low.highest.value, ..low.highest };
    Extremes { lowest, highest: high.highest, largest: [low.largest[1], high.largest[1]] }
}

impl Span {
    fn sample(self, value: f64, place: u64) -> Sample {
        let replicate = self.first_replicate + (place >> 32) as u32;
        Sample { value, replicate, position: self.origin + u64::from(place as u32) }
    }
}
