//! Addresses, loads, stores and atomics.

use super::float::Float;
use super::names::Meaning;
use super::operands::{Decoder, per_lane};
use crate::error::{Result, bail, ensure, error};
use crate::program::{Access, FRAME, Operation, Register, SINK, Update, window};
use crate::ptx::{Operand, Space, Type};

/// One thread runs at a time and there is no cache, so these change nothing.
const HINTS: [&str; 3] =
    ["volatile weak relaxed acquire release acq_rel", "cta gpu sys", "ca cg cs lu cv wb wt"];

impl<'a> Decoder<'_, 'a> {
    /// A register and an offset that add up to an operand's value, or to a variable's address.
    pub fn value_or_address(&mut self, operand: &Operand<'a>, ty: Type) -> Result<(Register, u64)> {
        if let &Operand::Name(name, offset) = operand {
            let meaning = self.resolve(name)?;
            if !matches!(meaning, Meaning::Register(..)) {
                return Ok(self.locate(meaning, offset));
            }
        }
        Ok((self.read(operand, ty)?, 0))
    }

    fn locate(&mut self, meaning: Meaning, offset: u64) -> (Register, u64) {
        let (base, start) = match meaning {
            Meaning::Register(register, _) => (register, 0),
            Meaning::Frame(slot) => (FRAME, slot.offset as u64),
            Meaning::EntryParameter(slot) => (self.names.literal(0), slot.offset as u64),
            Meaning::Symbol(symbol) => (self.names.literal(0), symbol.address),
        };
        (base, start.wrapping_add(offset))
    }

    /// Takes the space and hints, and reads `[name+offset]` for an access to `count` values.
    fn access(&mut self, operand: &Operand<'a>, ty: Type, count: usize) -> Result<Access> {
        for hints in HINTS {
            self.take(hints);
        }
        let written = self.take_with(Space::parse).unwrap_or(Space::Generic);
        let Operand::Address(address) = operand else {
            bail!(InvalidPtx, "expected an address in brackets")
        };
        let (meaning, offset) = match **address {
            Operand::Name(name, offset) => (self.resolve(name)?, offset),
            Operand::Integer(address) => {
                (Meaning::Register(self.names.literal(0), Type::U64), address)
            }
            _ => bail!(InvalidPtx, "{address:?} is not an address"),
        };
        let (space, base_mask) = match (meaning, written) {
            (Meaning::Register(_, ty), Space::Param) if !self.names.definition.is_entry => {
                (Space::Local, ty.mask())
            }
            (Meaning::Register(_, ty), _) => (written, ty.mask()),
            (Meaning::Frame(_), Space::Param | Space::Local) => (Space::Local, u64::MAX),
            (Meaning::EntryParameter(_), Space::Param) => (written, u64::MAX),
            (Meaning::Symbol(symbol), _) if symbol.space == written => (written, u64::MAX),
            _ => bail!(InvalidPtx, "{address:?} is not in the space {written:?}"),
        };
        if let Meaning::Frame(slot) | Meaning::EntryParameter(slot) = meaning {
            let end = (offset as usize).saturating_add(count * ty.size());
            ensure!(
                end <= slot.size,
                InvalidPtx,
                "the access ends past the {} bytes of {address:?}",
                slot.size
            );
        }
        let (base, offset) = self.locate(meaning, offset);
        Ok(Access { space, ty, base, base_mask, offset })
    }
}

pub fn cvta(decoder: &mut Decoder) -> Result<Operation> {
    let space = decoder.take_with(Space::parse).ok_or_else(|| error!(InvalidPtx, "no space"))?;
    let shift = if decoder.take("to") { window(space).wrapping_neg() } else { window(space) };
    let ty = decoder.ty("u64")?;
    let (destination, source) = (decoder.destination(ty)?, decoder.operand()?);
    let (source, offset) = decoder.value_or_address(source, ty)?;
    Ok(per_lane([destination], [source], move |[a]| [a.wrapping_add(offset).wrapping_add(shift)]))
}

/// `ld`, `ldu` and `st`.
pub fn transfer(decoder: &mut Decoder) -> Result<Operation> {
    decoder.allows_wider_registers = true;
    let ty = decoder.ty("b8 b16 b32 b64 u8 u16 u32 u64 s8 s16 s32 s64 f32 f64")?;
    let count = decoder.take_any("v2 v4").map_or(1, |vector| if vector == "v2" { 2 } else { 4 });
    ensure!(count * ty.size() <= 16, InvalidPtx, "a vector has at most 128 bits");
    let is_store = decoder.name == "st";
    let (first, second) = (decoder.operand()?, decoder.operand()?);
    let (address, values) = if is_store { (first, second) } else { (second, first) };
    let values = match values {
        Operand::Vector(values) => values,
        single => std::slice::from_ref(single),
    };
    ensure!(values.len() == count, InvalidPtx, "expected {count} values");
    let access = decoder.access(address, ty, count)?;
    if is_store {
        let registers = values.iter().map(|value| decoder.read(value, ty));
        return Ok(Operation::Store(access, registers.collect::<Result<_>>()?));
    }
    if access.space == Space::Global {
        decoder.take("nc");
    }
    let registers = values.iter().map(|value| decoder.written(value, ty));
    Ok(Operation::Load(access, registers.collect::<Result<_>>()?))
}

/// `atom` and `red`.
pub fn atomic(decoder: &mut Decoder) -> Result<Operation> {
    let name = decoder.require("add min max inc dec and or xor exch cas")?;
    let ty = decoder.ty(match name {
        "add" => "u32 s32 u64 f32 f64",
        "min" | "max" => "u32 s32 u64 s64",
        "inc" | "dec" => "u32",
        _ => "b32 b64",
    })?;
    let destination = if decoder.name == "atom" { decoder.destination(ty)? } else { SINK };
    let address = decoder.operand()?;
    let access = decoder.access(address, ty, 1)?;
    let [first] = decoder.sources([ty])?;
    let [second] = if name == "cas" { decoder.sources([ty])? } else { [SINK] };
    let float =
        Float { flushes: ty.bits == 32 && access.space != Space::Shared, ..Float::plain(ty) };
    let update: Update = match name {
        "add" if ty.is_float() => {
            Box::new(move |old, a, _| float.write(float.read(old) + float.read(a)))
        }
        "add" => Box::new(|old, a, _| old.wrapping_add(a)),
        "min" => Box::new(move |old, a, _| if ty.rank(a) < ty.rank(old) { a } else { old }),
        "max" => Box::new(move |old, a, _| if ty.rank(a) > ty.rank(old) { a } else { old }),
        "inc" => Box::new(move |old, a, _| if old >= ty.rank(a) { 0 } else { old + 1 }),
        "dec" => Box::new(move |old, a, _| if old == 0 || old > ty.rank(a) { a } else { old - 1 }),
        "and" => Box::new(|old, a, _| old & a),
        "or" => Box::new(|old, a, _| old | a),
        "xor" => Box::new(|old, a, _| old ^ a),
        "exch" => Box::new(|_, a, _| a),
        _ => Box::new(move |old, expected, new| if old == ty.rank(expected) { new } else { old }),
    };
    Ok(Operation::Atomic(access, [destination, first, second], update))
}
