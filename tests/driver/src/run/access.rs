//! Loads, stores and atomics, each checked for its space, its bounds and its alignment.

use super::Block;
use crate::error::{Result, ensure};
use crate::memory::{Region, within};
use crate::program::{Access, Lanes, Register, Row, Update, WARP_SIZE, each, window};
use crate::ptx::Space;

/// The local memory of each thread in a warp.
pub type Stacks = [Vec<u8>; WARP_SIZE];

#[derive(Clone, Copy, PartialEq)]
enum Use {
    Load,
    Store,
    Atomic,
}

fn read(bytes: &[u8]) -> u64 {
    match *bytes {
        [a, b, c, d] => u32::from_le_bytes([a, b, c, d]).into(),
        _ => bytes.iter().rev().fold(0, |value, &byte| value << 8 | u64::from(byte)),
    }
}

fn write(bytes: &mut [u8], value: u64) {
    bytes.iter_mut().zip(value.to_le_bytes()).for_each(|(byte, new)| *byte = new);
}

/// The space that a generic address lies in, and the address within it.
fn resolve(address: u64) -> (Space, u64) {
    let windowed = [Space::Shared, Space::Local, Space::Param]
        .into_iter()
        .find(|&space| address >> 32 == window(space) >> 32);
    windowed.map_or((Space::Generic, address), |space| (space, address - window(space)))
}

impl Block<'_> {
    pub fn load(
        &mut self,
        stacks: &mut Stacks,
        rows: &mut [Row],
        lanes: Lanes,
        access: &Access,
        registers: &[Register],
    ) -> Result {
        let (ty, bases) = (access.ty, rows[access.base]);
        self.visit(
            stacks,
            each(lanes).map(|lane| (lane, bases[lane])),
            access,
            registers.len(),
            Use::Load,
            |lane, bytes| {
                for (index, &register) in registers.iter().enumerate() {
                    rows[register][lane] =
                        ty.extend(read(&bytes[index * ty.size()..][..ty.size()]));
                }
            },
        )
    }

    pub fn store(
        &mut self,
        stacks: &mut Stacks,
        rows: &[Row],
        lanes: Lanes,
        access: &Access,
        registers: &[Register],
    ) -> Result {
        let (size, bases) = (access.ty.size(), &rows[access.base]);
        self.visit(
            stacks,
            each(lanes).map(|lane| (lane, bases[lane])),
            access,
            registers.len(),
            Use::Store,
            |lane, bytes| {
                for (index, &register) in registers.iter().enumerate() {
                    write(&mut bytes[index * size..][..size], rows[register][lane]);
                }
            },
        )
    }

    pub fn atomic(
        &mut self,
        stacks: &mut Stacks,
        rows: &mut [Row],
        lanes: Lanes,
        access: &Access,
        [result, a, b]: [Register; 3],
        update: &Update,
    ) -> Result {
        let bases = rows[access.base];
        self.visit(
            stacks,
            each(lanes).map(|lane| (lane, bases[lane])),
            access,
            1,
            Use::Atomic,
            |lane, bytes| {
                let old = read(bytes);
                write(bytes, update(old, rows[a][lane], rows[b][lane]));
                rows[result][lane] = old;
            },
        )
    }

    /// Hands `action` the bytes of `count` values for each lane, and counts the global traffic.
    fn visit(
        &mut self,
        stacks: &mut Stacks,
        bases: impl Iterator<Item = (usize, u64)>,
        access: &Access,
        count: usize,
        purpose: Use,
        mut action: impl FnMut(usize, &mut [u8]),
    ) -> Result {
        let size = count * access.ty.size();
        let (mut global, mut global_count) = ([0; WARP_SIZE], 0);
        for (lane, base) in bases {
            let address = base.wrapping_add(access.offset) & access.base_mask;
            ensure!(
                address & (size as u64 - 1) == 0,
                MisalignedAddress,
                "{size} bytes at {address:#x}"
            );
            let (space, address) = if access.space == Space::Generic {
                resolve(address)
            } else {
                (access.space, address)
            };
            let (bytes, actual) = match space {
                Space::Shared => (within(&mut self.shared, address, size, "shared memory")?, space),
                Space::Local => (within(&mut stacks[lane], address, size, "a stack")?, space),
                Space::Param => (within(&mut self.parameters, address, size, "parameters")?, space),
                _ => match self.memory.access(address, size)? {
                    (bytes, Region::ConstantVariable) => (bytes, Space::Const),
                    (bytes, _) => (bytes, Space::Global),
                },
            };
            ensure!(
                space == actual || space == Space::Generic,
                IllegalAddress,
                "a {space:?} access to {actual:?} memory"
            );
            let allowed = match actual {
                Space::Const | Space::Param => purpose == Use::Load,
                Space::Local => purpose != Use::Atomic,
                _ => true,
            };
            ensure!(allowed, IllegalAddress, "{actual:?} memory cannot be written so");
            action(lane, bytes);
            if actual == Space::Global {
                global[global_count] = address;
                global_count += 1;
            }
        }
        match purpose {
            Use::Load => self.counters.loads.record(&mut global[..global_count], size),
            Use::Store => self.counters.stores.record(&mut global[..global_count], size),
            Use::Atomic => self.counters.atomics += global_count as u64,
        }
        Ok(())
    }
}
