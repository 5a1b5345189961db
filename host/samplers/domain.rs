//! One domain of every pixel's paths, in bulk: any sampler's own forms, run on other rows.

use std::ops::Range;

use cuqmc_kernels::Word;
use cuqmc_kernels::hash::child;
use cuqmc_kernels::path::{PathState, Plan};

use super::plain;
use crate::simd::{Isa, Lanes, MAX_LANES, RowLanes, Rows, Token, with_isa};

#[derive(Clone)]
pub(crate) struct Domain {
    plan: Plan,
    /// The caller's keys, outermost first. There is at least one.
    keys: Vec<u32>,
    /// What they come to.
    pub key: u32,
}

/// Where a batch's coordinates go, with the strides from row to row and from dimension to dimension.
pub(super) type Strided<'a> = (&'a mut [u32], [usize; 2]);

impl Domain {
    pub fn new(plan: Plan, keys: &[u32]) -> Self {
        let root = PathState::from_words([0, 0, plan.key().unwrap_or(0), 0]);
        let [_, _, key, _] = keys.iter().fold(root, |state, &key| state.domain(key)).to_words();
        Self { plan, keys: keys.to_vec(), key }
    }

    /// Whether it is all of its sampler with this key for a seed.
    pub fn is_a_seed(&self) -> bool {
        self.plan.key().is_some()
    }

    /// The sampler's own dimensions that these of the domain read.
    pub fn reads(&self, dimensions: Range<u32>) -> Range<u32> {
        let length = self.plan.lap(self.key);
        if dimensions.end <= length && !self.plan.is_in_place() { dimensions } else { 0..length }
    }

    /// Cuts `dimensions` where laps end. For each piece, `compute` gets the rows that the lap reads,
    /// the sampler's dimensions in them, and where they go. `moved` is scratch space for batches of one size.
    pub(super) fn each_lap(
        &self,
        token: Token,
        (rows, moved): (&Rows, &mut Option<Rows>),
        dimensions: Range<u32>,
        (out, strides): Strided,
        mut compute: impl FnMut(&Rows, Range<u32>, &mut [u32]),
    ) {
        let length = self.plan.lap(self.key);
        let moved = moved.get_or_insert_with(|| Rows::with_room(rows.room()));
        for lap in (dimensions.start / length * length..dimensions.end).step_by(length as usize) {
            let (key, start) = (PathState::lap_key(self.key, lap), dimensions.start.max(lap));
            let inside = start - lap..length.min(dimensions.end - lap);
            let out = &mut out[(start - dimensions.start) as usize * strides[1]..];
            with_isa!(
                token,
                isa => self.move_by_vectors(isa, key, rows, moved),
                scalar => moved.set((0..rows.len).map(|row| {
                    let sample = [rows.x[row], rows.y[row], rows.index[row]];
                    let [x, y, index] = PathState::moved(sample, key, &self.plan);
                    (x, y, index.into())
                }))
            );
            compute(moved, inside.clone(), out);
            if self.plan.is_in_place() {
                with_isa!(
                    token,
                    isa => shift_by_vectors(isa, key, rows, inside, out, strides[1]),
                    scalar => shift_one_by_one(key, rows, inside, (out, strides))
                );
            }
        }
    }

    #[inline(always)]
    fn move_by_vectors<S: Isa>(&self, isa: S, key: u32, rows: &Rows, moved: &mut Rows) {
        moved.len = rows.len;
        for row in (0..rows.len.next_multiple_of(MAX_LANES)).step_by(S::LANES) {
            let RowLanes { x, y, index, .. } = rows.lanes(isa, row);
            let [x, y, index] = PathState::moved([x, y, index], key, &self.plan);
            x.store(&mut moved.x[row..]);
            y.store(&mut moved.y[row..]);
            index.store(&mut moved.index[row..]);
        }
    }

    /// The reference for pixel (x, y), from the sampler's own reference for any pixel. It spells the
    /// definition out, and shares only the hashes and the sampler's plan with the kernels.
    pub(super) fn reference<'a>(
        &'a self,
        [x, y]: [u32; 2],
        of_pixel: impl Fn(u32, u32) -> Box<dyn Fn(u64, u32) -> u32 + 'a>,
    ) -> impl Fn(u64, u32) -> u32 + 'a {
        let domain = self.keys.iter().copied().fold(0, plain::subkey);
        let is_in_place = self.plan.is_in_place();
        // The other samplers' first lap is longer than any request.
        let coordinate = match is_in_place {
            true => of_pixel(x, y),
            false => of_pixel((x + domain % 65536) % 32768, (y + domain / 65536) % 32768),
        };
        move |index, dimension| {
            let inside = if is_in_place { dimension % 4 } else { dimension };
            let key = plain::lap_key(domain, dimension - inside);
            let shift = if is_in_place { child(child(key, x + 65536 * y), inside) } else { 0 };
            coordinate(plain::shuffled(index as u32, key).into(), inside).wrapping_add(shift)
        }
    }
}

#[inline(always)]
fn shift_by_vectors<S: Isa>(
    isa: S,
    key: u32,
    rows: &Rows,
    dimensions: Range<u32>,
    out: &mut [u32],
    stride: usize,
) {
    for row in (0..rows.len).step_by(S::LANES) {
        let RowLanes { x, y, .. } = rows.lanes(isa, row);
        for (column, dimension) in dimensions.clone().enumerate() {
            let out = &mut out[column * stride + row..];
            let shift = PathState::shift_in_place(x | (y << 16), key, dimension);
            Lanes::load(isa, out).wrapping_add(shift).store(out);
        }
    }
}

fn shift_one_by_one(key: u32, rows: &Rows, dimensions: Range<u32>, (out, strides): Strided) {
    for row in 0..rows.len {
        for (column, dimension) in dimensions.clone().enumerate() {
            let out = &mut out[row * strides[0] + column * strides[1]];
            *out = out.wrapping_add(PathState::shift_in_place(
                rows.x[row] | (rows.y[row] << 16),
                key,
                dimension,
            ));
        }
    }
}
