//! A thread's registers, its view of memory, and its control flow.

use anyhow::{Context, Result, bail, ensure};

use super::instruction::{Instruction, Operand, PREDICATES, REGISTERS, TRUE};
use super::listing::{DATA_ADDRESS, INSTRUCTION_BYTES, Kernel, Listing};

const STACK_ADDRESS: u64 = 2 << 40;
const STACK_BYTES: usize = 4096;
const MAX_INSTRUCTIONS: u64 = 10_000_000;

/// The address of a launch's `n`-th buffer.
pub fn address_of(n: usize) -> u64 {
    (3 + n as u64) << 40
}

/// A one-dimensional launch.
pub struct Launch<'a> {
    pub listing: &'a Listing,
    pub kernel: &'a str,
    pub blocks: u32,
    pub block_size: u32,
    pub parameters: Vec<u8>,
    /// What loads see. Stores are only recorded.
    pub buffers: &'a [&'a [u8]],
}

#[derive(Default)]
pub struct Trace {
    /// Instructions issued, including those that a predicate turned off.
    pub instructions: u64,
    /// The addresses and values of the words stored to global memory.
    pub stores: Vec<(u64, u32)>,
    /// The same for stores of half a word.
    pub halves: Vec<(u64, u16)>,
}

pub struct Thread<'a> {
    launch: &'a Launch<'a>,
    kernel: &'a Kernel,
    index: u32,
    banks: [&'a [u8]; 5],
    stack: [u8; STACK_BYTES],
    registers: [u32; REGISTERS],
    pub predicates: [bool; PREDICATES],
    next: Option<usize>,
    trace: Trace,
}

impl Launch<'_> {
    /// What the driver puts in constant bank 0: the launch's shape, the stack, the parameters.
    fn bank_zero(&self) -> Vec<u8> {
        let mut words = [0; 0x210 / 4];
        words[..6].copy_from_slice(&[self.block_size, 1, 1, self.blocks, 1, 1]);
        words[8..11].copy_from_slice(&[0, (STACK_ADDRESS >> 32) as u32, STACK_BYTES as u32]);
        words
            .iter()
            .flat_map(|word| word.to_le_bytes())
            .chain(self.parameters.iter().copied())
            .collect()
    }

    pub fn run(&self, index: u32) -> Result<Trace> {
        let (kernel, bank_zero) = (self.listing.kernel(self.kernel)?, self.bank_zero());
        let mut thread = Thread {
            launch: self,
            kernel,
            index,
            banks: std::array::from_fn(|bank| {
                if bank == 0 { &bank_zero } else { self.listing.constant_bank(bank, self.kernel) }
            }),
            stack: [0xcd; STACK_BYTES],
            registers: [0xcdcd_cdcd; REGISTERS],
            predicates: [true; PREDICATES],
            next: Some(0),
            trace: Trace::default(),
        };
        let shows_path = std::env::var("CUQMC_SASS_PATH").is_ok_and(|name| name == self.kernel);
        while let Some(position) = thread.next {
            let instruction = kernel.code.get(position).context("ran off the code")?;
            if shows_path {
                println!("{:05x} {}", position * INSTRUCTION_BYTES, instruction.text);
            }
            thread.next = Some(position + 1);
            thread
                .step(instruction)
                .with_context(|| format!("{}: `{}`", self.kernel, instruction.text.trim()))?;
        }
        Ok(thread.trace)
    }
}

fn slice(bytes: &[u8], offset: u64, size: usize) -> Result<&[u8]> {
    ensure!(offset.is_multiple_of(size as u64), "a misaligned access");
    let within = bytes.get(offset as usize..).and_then(|rest| rest.get(..size));
    within.context("an access out of bounds")
}

fn little_endian(bytes: &[u8]) -> u64 {
    bytes.iter().rev().fold(0, |value, &byte| value << 8 | u64::from(byte))
}

impl Thread<'_> {
    pub fn read(&self, operand: &Operand) -> Result<u32> {
        Ok(match operand {
            Operand::Zero => 0,
            Operand::Register(register) => self.registers[*register],
            Operand::Immediate(value) => *value as u32,
            Operand::Constant(..) => little_endian(self.bytes(operand, 4)?) as u32,
            Operand::Byte(register, byte) => self.read(register)? >> (8 * byte),
            Operand::Not(operand) => !self.read(operand)?,
            Operand::Minus(operand) => self.read(operand)?.wrapping_neg(),
            Operand::Name(name) => match &**name {
                "SR_TID.X" => self.index % self.launch.block_size,
                "SR_CTAID.X" => self.index / self.launch.block_size,
                "SR_TID.Y" | "SR_TID.Z" | "SR_CTAID.Y" | "SR_CTAID.Z" => 0,
                _ => bail!("unknown operand {name}"),
            },
            _ => bail!("{operand:?} is not a word"),
        })
    }

    /// Reads a register and the next one, or eight bytes of a constant.
    pub fn read_pair(&self, operand: &Operand) -> Result<u64> {
        Ok(match operand {
            Operand::Zero => 0,
            &Operand::Register(low) => {
                u64::from(self.registers[low + 1]) << 32 | u64::from(self.registers[low])
            }
            Operand::Constant(..) => little_endian(self.bytes(operand, 8)?),
            Operand::Not(operand) => !self.read_pair(operand)?,
            Operand::Minus(operand) => self.read_pair(operand)?.wrapping_neg(),
            _ => bail!("{operand:?} is not a pair of words"),
        })
    }

    pub fn test(&self, operand: &Operand) -> Result<bool> {
        let &Operand::Predicate(predicate, negated) = operand else {
            bail!("{operand:?} is not a predicate")
        };
        Ok(self.predicates[predicate] != negated)
    }

    /// Writes a register and those after it, or a predicate.
    pub fn write(&mut self, operand: &Operand, words: &[u32]) -> Result<()> {
        match *operand {
            Operand::Zero | Operand::Predicate(TRUE, false) => {}
            Operand::Register(first) => {
                self.registers[first..][..words.len()].copy_from_slice(words)
            }
            Operand::Predicate(predicate, false) => self.predicates[predicate] = words[0] != 0,
            _ => bail!("cannot write to {operand:?}"),
        }
        Ok(())
    }

    fn sum(&self, terms: &[Operand]) -> Result<u64> {
        terms.iter().try_fold(0u64, |sum, term| {
            Ok(sum.wrapping_add(match term {
                Operand::Pair(low) => self.read_pair(low)?,
                &Operand::Immediate(offset) => offset as u64,
                _ => self.read(term)?.into(),
            }))
        })
    }

    /// An address of 32 bits is on the stack.
    fn address(&self, operand: &Operand) -> Result<u64> {
        let Operand::Memory(terms) = operand else { bail!("{operand:?} is not an address") };
        let sum = self.sum(terms)?;
        Ok(if terms.iter().any(|term| matches!(term, Operand::Pair(_))) {
            sum
        } else {
            STACK_ADDRESS + u64::from(sum as u32)
        })
    }

    fn bytes(&self, operand: &Operand, size: usize) -> Result<&[u8]> {
        if let Operand::Constant(bank, terms) = operand {
            return slice(self.banks.get(*bank).context("unknown bank")?, self.sum(terms)?, size);
        }
        let address = self.address(operand)?;
        let start = address >> 40 << 40;
        let bytes = match start {
            DATA_ADDRESS => self.launch.listing.data(),
            STACK_ADDRESS => &self.stack,
            _ => {
                let buffer = (0..self.launch.buffers.len()).find(|&n| address_of(n) == start);
                self.launch.buffers[buffer.context("a load from nowhere")?]
            }
        };
        slice(bytes, address - start, size)
    }

    fn load(&mut self, instruction: &Instruction, to: &Operand, from: &Operand) -> Result<()> {
        let size = access_size(instruction)?;
        let mut words = [0; 4];
        for (word, bytes) in words.iter_mut().zip(self.bytes(from, size)?.chunks(4)) {
            *word = little_endian(bytes) as u32;
        }
        self.write(to, &words[..size.div_ceil(4)])
    }

    fn store(&mut self, instruction: &Instruction, to: &Operand, from: &Operand) -> Result<()> {
        let (size, start) = (access_size(instruction)?, self.address(to)?);
        ensure!(size >= 2 && start.is_multiple_of(size as u64), "a short or misaligned store");
        if size == 2 {
            self.trace.halves.push((start, self.read(from)? as u16));
        }
        for word in 0..size / 4 {
            let value = match from {
                Operand::Register(first) => self.registers[first + word],
                zero => self.read(zero)?,
            };
            let address = start + 4 * word as u64;
            match self
                .stack
                .as_chunks_mut()
                .0
                .get_mut(address.wrapping_sub(STACK_ADDRESS) as usize / 4)
            {
                Some(bytes) => *bytes = value.to_le_bytes(),
                None => self.trace.stores.push((address, value)),
            }
        }
        Ok(())
    }

    /// Goes to some bytes past a label, or past the next instruction.
    fn jump(&mut self, label: Option<&String>, bytes: u32) -> Result<()> {
        let base = label
            .map_or(self.next, |label| self.kernel.labels.get(label).copied())
            .context("unknown label")?;
        self.next = base.checked_add_signed(bytes as i32 as isize / INSTRUCTION_BYTES as isize);
        ensure!(self.next.is_some(), "a jump out of the code");
        Ok(())
    }

    fn step(&mut self, instruction: &Instruction) -> Result<()> {
        self.trace.instructions += 1;
        ensure!(self.trace.instructions <= MAX_INSTRUCTIONS, "the thread does not end");
        if !instruction.guard.as_ref().map_or(Ok(true), |guard| self.test(guard))? {
            return Ok(());
        }
        match (&*instruction.name, &instruction.operands[..]) {
            // These keep a warp together, which one thread cannot notice.
            ("BSSY" | "BSYNC" | "BREAK" | "BMOV" | "WARPSYNC" | "YIELD" | "NOP", _) => {}
            ("EXIT", []) => self.next = None,
            ("BRA" | "CALL", [Operand::Name(label)]) => self.jump(Some(label), 0)?,
            ("BRA" | "CALL", [condition, Operand::Name(label)])
                if instruction.modifiers.iter().all(|each| each != "DIV") =>
            {
                if self.test(condition)? {
                    self.jump(Some(label), 0)?;
                }
            }
            ("BRX" | "BRXU", [target, offset]) => {
                self.jump(None, self.read(target)?.wrapping_add(self.read(offset)?))?
            }
            ("RET", [target, Operand::Name(label)]) => {
                self.jump(Some(label), self.read(target)?)?
            }
            ("LD" | "LDG" | "LDL" | "LDC", [to, from]) => self.load(instruction, to, from)?,
            ("ST" | "STG" | "STL", [to, from]) => self.store(instruction, to, from)?,
            _ => self.compute(instruction)?,
        }
        Ok(())
    }
}

fn access_size(instruction: &Instruction) -> Result<usize> {
    instruction.modifiers.iter().try_fold(4, |size, modifier| {
        Ok(match &**modifier {
            "E" | "CONSTANT" | "LU" => size,
            "U8" => 1,
            "U16" => 2,
            "64" => 8,
            "128" => 16,
            _ => bail!("unknown modifier {modifier}"),
        })
    })
}
