//! Runs a launch: block after block, and within a block each warp up to the next barrier.

mod access;
mod warp;

use crate::counters::Counters;
use crate::error::{Result, ensure};
use crate::memory::{Memory, POISON};
use crate::program::{Program, Row, WARP_SIZE};
use warp::{Pause, Warp};

pub const MAX_BLOCK_THREADS: u32 = 1024;
pub const MAX_BLOCK: [u32; 3] = [1024, 1024, 64];
pub const MAX_GRID: [u32; 3] = [i32::MAX as u32, 65535, 65535];
pub const MAX_SHARED_SIZE: usize = 48 << 10;
/// About a minute of this interpreter.
pub const DEFAULT_WATCHDOG: u64 = 1 << 31;

pub struct Launch {
    pub entry: usize,
    pub grid: [u32; 3],
    pub block: [u32; 3],
    pub dynamic_shared: usize,
    pub parameters: Vec<u8>,
    /// The most warp instructions that it may run.
    pub watchdog: u64,
}

/// What the warps of a block have in common.
struct Block<'a> {
    program: &'a Program,
    launch: &'a Launch,
    index: [u32; 3],
    memory: &'a mut Memory,
    shared: Vec<u8>,
    parameters: Vec<u8>,
    counters: &'a mut Counters,
    /// The count of warp instructions at which the watchdog strikes.
    deadline: u64,
    /// For each function, the rows of finished calls. Reusing them saves setting up the literals.
    spare_rows: Vec<Vec<Vec<Row>>>,
}

fn volume(extents: [u32; 3]) -> u64 {
    extents.into_iter().map(u64::from).product()
}

fn coordinates(index: u64, extents: [u32; 3]) -> [u32; 3] {
    let [width, height, _] = extents.map(u64::from);
    [index % width, index / width % height, index / width / height].map(|each| each as u32)
}

impl Launch {
    /// The limits that a driver checks before it queues a launch.
    pub fn check(&self, program: &Program) -> Result {
        let Self { grid, block, dynamic_shared, .. } = *self;
        let function = &program.functions[self.entry];
        let fits = |extents: [u32; 3], limits: [u32; 3]| {
            (0..3).all(|axis| (1..=limits[axis]).contains(&extents[axis]))
        };
        ensure!(
            fits(grid, MAX_GRID),
            InvalidValue,
            "the grid {grid:?} is empty or exceeds {MAX_GRID:?}"
        );
        ensure!(
            fits(block, MAX_BLOCK),
            InvalidValue,
            "the block {block:?} is empty or exceeds {MAX_BLOCK:?}"
        );
        let limit = function.max_threads;
        ensure!(
            volume(block) <= limit.into(),
            InvalidValue,
            "the block {block:?} has over {limit} threads"
        );
        let required = function.required_block.unwrap_or(block);
        ensure!(
            block == required,
            InvalidValue,
            "the block is {block:?}, but the entry requires {required:?}"
        );
        ensure!(
            dynamic_shared <= MAX_SHARED_SIZE,
            InvalidValue,
            "{dynamic_shared} bytes of shared memory exceed 48 KiB"
        );
        Ok(())
    }

    pub fn run(&self, program: &Program, memory: &mut Memory, counters: &mut Counters) -> Result {
        counters.launches += 1;
        let mut block = Block {
            program,
            launch: self,
            index: [0; 3],
            memory,
            shared: vec![POISON; program.shared_size + self.dynamic_shared],
            parameters: self.parameters.clone(),
            deadline: counters.warp_instructions.saturating_add(self.watchdog),
            counters,
            spare_rows: vec![Vec::new(); program.functions.len()],
        };
        // Backwards, since no order is promised and the forward one would hide reliance on it.
        (0..volume(self.grid)).rev().try_for_each(|index| {
            block.index = coordinates(index, self.grid);
            let stores = block.counters.stores.requests;
            block.run()?;
            block.counters.storing_blocks += u64::from(block.counters.stores.requests > stores);
            Ok(())
        })
    }
}

impl Block<'_> {
    fn run(&mut self) -> Result {
        self.shared.fill(POISON);
        let mut waiting = std::collections::VecDeque::new();
        let mut unstarted = (0..volume(self.launch.block)).step_by(WARP_SIZE);
        // A warp that reaches a barrier goes behind all the others, which is all that a barrier asks.
        while let Some(mut warp) =
            unstarted.next().map(|first| Warp::new(self, first)).or_else(|| waiting.pop_front())
        {
            if warp.run(self)? == Pause::Barrier {
                waiting.push_back(warp);
            }
        }
        Ok(())
    }
}
