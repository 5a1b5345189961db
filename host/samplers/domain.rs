//! One domain of every pixel's paths, in bulk: any sampler's own forms, run on other rows.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::ops::Range;

use cuqmc_kernels::Word;
use cuqmc_kernels::hash::{child, owen};
use cuqmc_kernels::path::{PathState, Plan};

use crate::simd::{Isa, MAX_LANES, RowLanes, Rows, Token, with_isa};

pub(super) struct Domain {
    pub plan: Plan,
    /// The caller's keys, outermost first.
    keys: Vec<u32>,
    /// What they come to, with the sampler's seed.
    pub key: u32,
}

impl Domain {
    pub fn new(plan: Plan, keys: &[u32]) -> Self {
        let root = PathState::from_words([0, 0, plan.key(), 0]);
        let [_, _, key, _] = keys.iter().fold(root, |state, &key| state.domain(key)).to_words();
        Self { plan, keys: keys.to_vec(), key }
    }

    /// Cuts `dimensions` where laps end. For each piece, `compute` gets the rows that the lap reads,
    /// the sampler's dimensions in them, and how many dimensions came before. `moved` is scratch space
    /// for tiles of one size.
    pub fn each_lap(
        &self,
        token: Token,
        (rows, moved): (&Rows, &mut Option<Rows>),
        dimensions: Range<u32>,
        mut compute: impl FnMut(&Rows, Range<u32>, usize),
    ) {
        let length = self.plan.dimensions();
        let moved = moved.get_or_insert_with(|| Rows::with_room(rows.room()));
        for lap in (dimensions.start / length * length..dimensions.end).step_by(length as usize) {
            with_isa!(
                token,
                isa => self.move_by_vectors(isa, lap, rows, moved),
                scalar => moved.set((0..rows.len).map(|row| {
                    let words = [rows.x[row] | (rows.y[row] << 16), rows.index[row], self.key, lap];
                    let [x, y, index] = PathState::from_words(words).place(&self.plan);
                    (x, y, index.into())
                }))
            );
            let (start, end) = (dimensions.start.max(lap), dimensions.end.min(lap + length));
            compute(moved, start - lap..end - lap, (start - dimensions.start) as usize);
        }
    }

    /// A lap moves every pixel as far as it moves the first. The rows lie inside the plan's image, so
    /// they wrap round it at most once.
    #[inline(always)]
    fn move_by_vectors<S: Isa>(&self, isa: S, lap: u32, rows: &Rows, moved: &mut Rows) {
        let first = PathState::from_words([0, 0, self.key, lap]);
        let ([right, down, _], [width, height]) = (first.place(&self.plan), self.plan.size());
        moved.len = rows.len;
        for row in (0..rows.len.next_multiple_of(MAX_LANES)).step_by(S::LANES) {
            let RowLanes { x, y, index, .. } = rows.lanes(isa, row);
            x.plus(right).reduced(width).store(&mut moved.x[row..]);
            y.plus(down).reduced(height).store(&mut moved.y[row..]);
            PathState::shuffled(index, first.lap_key()).store(&mut moved.index[row..]);
        }
    }

    /// The reference for pixel (x, y), from the sampler's own reference for any pixel. It spells the
    /// definition out, and shares only the hashes and the sampler's plan with the kernels.
    pub fn reference<'a>(
        &'a self,
        [x, y]: [u32; 2],
        of_pixel: impl Fn(u32, u32) -> Box<dyn Fn(u64, u32) -> u32 + 'a> + 'a,
    ) -> impl Fn(u64, u32) -> u32 + 'a {
        let subkey = |parent, key| Some(child(parent, key)).filter(|&hash| hash != 0);
        let subkey = move |parent, key| subkey(parent, key).unwrap_or(0x0370_7344);
        let domain = self.keys.iter().copied().fold(self.plan.key(), subkey);
        let ([width, height], length) = (self.plan.size(), self.plan.dimensions());
        let lap = move |first: u32| {
            let key = if first == 0 { domain } else { subkey(domain ^ 0x243f_6a88, first) };
            (key, of_pixel((x + key % 65536) % width, (y + key / 65536) % height))
        };
        // Setting a pixel up is the slowest part of most references.
        let laps = RefCell::new(BTreeMap::new());
        move |index, dimension| {
            let (first, mut laps) = (dimension - dimension % length, laps.borrow_mut());
            let (key, coordinate) = laps.entry(first).or_insert_with(|| lap(first));
            let index = match *key {
                0 => index,
                key => (owen(index as u32, key) ^ owen(0, key)).into(),
            };
            coordinate(index, dimension % length)
        }
    }
}
