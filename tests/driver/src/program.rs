//! Linked and decoded PTX, ready to run a warp at a time.

use std::collections::HashMap;

use crate::error::{Result, Status};
use crate::memory::{POISON, Region};
use crate::ptx::{Space, Type};

pub const WARP_SIZE: usize = 32;

/// One register of every thread in a warp.
pub type Row = [u64; WARP_SIZE];
/// A set of a warp's threads, a bit each.
pub type Lanes = u32;
/// An index into a call's rows. Literals have rows too, so that all operands are alike.
pub type Register = usize;

pub const POISON_WORD: u64 = u64::from_ne_bytes([POISON; 8]);
/// Holds the local address of the call's variables.
pub const FRAME: Register = 0;
/// Holds the carry flag.
pub const CARRY: Register = 1;
/// Takes the results that nobody wants.
pub const SINK: Register = 2;

/// Function number `n` has the address `CODE_WINDOW + n`.
pub const CODE_WINDOW: u64 = 0x0c00_0000_0000_0000;

/// What is added to an address in `space` to make it generic.
pub const fn window(space: Space) -> u64 {
    match space {
        Space::Generic | Space::Global | Space::Const => 0,
        Space::Shared => 0x0e00_0001_0000_0000,
        Space::Local => 0x0e00_0002_0000_0000,
        Space::Param => 0x0e00_0003_0000_0000,
    }
}

pub fn each(mut lanes: Lanes) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lane = (lanes != 0).then(|| lanes.trailing_zeros() as usize % WARP_SIZE);
        lanes &= lanes.wrapping_sub(1);
        lane
    })
}

#[derive(Default)]
pub struct Program {
    pub functions: Vec<Function>,
    /// The address and size of each `.global` and `.const` variable.
    pub globals: HashMap<String, (u64, usize)>,
    pub allocations: Vec<(u64, Region)>,
    /// Bytes of the shared variables of all entries together. Dynamic shared memory follows.
    pub shared_size: usize,
}

impl Program {
    pub fn entry(&self, name: &str) -> Result<usize> {
        let found = self.functions.iter().position(|each| each.is_entry && each.name == name);
        found.ok_or(Status::NotFound.into())
    }

    pub fn global(&self, name: &str) -> Result<(u64, usize)> {
        self.globals.get(name).copied().ok_or(Status::NotFound.into())
    }
}

pub struct Function {
    pub name: String,
    pub is_entry: bool,
    /// In the parameter buffer for an entry, in the frame otherwise.
    pub parameters: Vec<Slot>,
    pub results: Vec<Slot>,
    pub max_threads: u32,
    pub required_block: Option<[u32; 3]>,
    pub frame_size: usize,
    /// The part of the frame that is declared `.local`.
    pub local_size: usize,
    /// The value that each register starts with.
    pub registers: Vec<u64>,
    pub code: Vec<Instruction>,
}

impl Function {
    pub fn parameter_size(&self) -> usize {
        self.parameters.last().map_or(0, |slot| slot.range(0).end)
    }

    /// Lays arguments of the right sizes out as an entry's parameter buffer.
    pub fn pack<'a>(&self, arguments: impl Iterator<Item = &'a [u8]>) -> Vec<u8> {
        let mut buffer = vec![POISON; self.parameter_size()];
        for (slot, argument) in self.parameters.iter().zip(arguments) {
            buffer[slot.range(0)].copy_from_slice(argument);
        }
        buffer
    }
}

#[derive(Clone, Copy)]
pub struct Slot {
    pub offset: usize,
    pub size: usize,
}

impl Slot {
    pub fn range(self, base: usize) -> std::ops::Range<usize> {
        base + self.offset..base + self.offset + self.size
    }
}

pub struct Instruction {
    pub line: u32,
    pub guard: Option<Predicate>,
    pub operation: Operation,
    /// Where threads that part here meet again.
    pub rejoin: usize,
}

#[derive(Clone, Copy)]
pub struct Predicate {
    pub register: Register,
    pub negated: bool,
}

impl Predicate {
    pub fn lanes(self, rows: &[Row]) -> Lanes {
        let set =
            rows[self.register].iter().rev().fold(0, |set, &value| set << 1 | (value & 1) as Lanes);
        if self.negated { !set } else { set }
    }
}

pub type Compute = Box<dyn Fn(&mut [Row], Lanes) + Send + Sync>;
/// Gives an atomic's new value from the old one and two operands.
pub type Update = Box<dyn Fn(u64, u64, u64) -> u64 + Send + Sync>;

pub enum Operation {
    /// Anything that touches only registers.
    Compute(Compute),
    Special(Register, Special),
    Load(Access, Vec<Register>),
    Store(Access, Vec<Register>),
    /// With the registers of the result and of the two operands.
    Atomic(Access, [Register; 3], Update),
    /// `ret` is a branch to just past the last instruction.
    Branch(usize),
    BranchTable(Register, Vec<usize>),
    Call(Call),
    Barrier,
    Exit,
    Trap(String),
}

#[derive(Clone, Copy)]
pub enum Special {
    Thread(usize),
    BlockSize(usize),
    Block(usize),
    GridSize(usize),
    Lane,
}

pub struct Access {
    pub space: Space,
    pub ty: Type,
    pub base: Register,
    /// The width of `base`: shared and local addresses may have 32 bits.
    pub base_mask: u64,
    pub offset: u64,
}

pub struct Call {
    pub target: Register,
    pub arguments: Vec<Slot>,
    pub results: Vec<Slot>,
}
