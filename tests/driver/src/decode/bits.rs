//! Logic, shifts and bit fields.

use super::operands::Decoder;
use crate::error::{Result, bail};
use crate::program::Operation;
use crate::ptx::{Operand, Type};

const U32: Type = Type::U32;

pub fn logic(decoder: &mut Decoder) -> Result<Operation> {
    let ty = decoder.ty(if decoder.name == "lop3" { "b32" } else { "pred b16 b32 b64" })?;
    match decoder.name {
        "and" => decoder.map(ty, [ty; 2], |[a, b]| a & b),
        "or" => decoder.map(ty, [ty; 2], |[a, b]| a | b),
        "xor" => decoder.map(ty, [ty; 2], |[a, b]| a ^ b),
        "not" => decoder.map(ty, [ty], |[a]| !a),
        _ => {
            let Some(Operand::Integer(0..256)) = decoder.peek(4) else {
                bail!(InvalidPtx, "the truth table is a literal byte");
            };
            decoder.map(ty, [ty; 4], |[a, b, c, table]| {
                let rows = (0..8).filter(|row| table >> row & 1 == 1);
                let matching = |input: u64, bit: i32| if bit == 0 { !input } else { input };
                rows.fold(0, |sum, row| {
                    sum | matching(a, row & 4) & matching(b, row & 2) & matching(c, row & 1)
                })
            })
        }
    }
}

/// Unlike a CPU's, these shifts do not wrap their count unless they say so.
pub fn shift(decoder: &mut Decoder) -> Result<Operation> {
    if decoder.name == "shf" {
        let left = decoder.require("l r")? == "l";
        let wraps = decoder.require("wrap clamp")? == "wrap";
        let ty = decoder.ty("b32")?;
        return decoder.map(ty, [ty; 3], move |[low, high, count]| {
            let count = if wraps { count as u32 % 32 } else { (count as u32).min(32) };
            (high << 32 | low & ty.mask()) >> if left { 32 - count } else { count }
        });
    }
    if decoder.name == "shl" {
        let ty = decoder.ty("b16 b32 b64")?;
        return decoder.map(ty, [ty, U32], |[a, count]| a.unbounded_shl(count as u32));
    }
    let ty = decoder.ty("b16 b32 b64 u16 u32 u64 s16 s32 s64")?;
    if ty.is_signed() {
        decoder.map(ty, [ty, U32], move |[a, count]| {
            (ty.extend(a) as i64).unbounded_shr(count as u32) as u64
        })
    } else {
        decoder.map(ty, [ty, U32], move |[a, count]| (a & ty.mask()).unbounded_shr(count as u32))
    }
}

pub fn scan(decoder: &mut Decoder) -> Result<Operation> {
    let ty = decoder.ty(if decoder.name == "bfind" { "u32 u64 s32 s64" } else { "b32 b64" })?;
    let leading_zeros = move |a: u64| u64::from((a & ty.mask()).leading_zeros() - (64 - ty.bits));
    match decoder.name {
        "brev" => decoder.map(ty, [ty], move |[a]| a.reverse_bits() >> (64 - ty.bits)),
        "clz" => decoder.map(U32, [ty], move |[a]| leading_zeros(a)),
        "popc" => decoder.map(U32, [ty], move |[a]| (a & ty.mask()).count_ones().into()),
        _ => {
            let as_shift = decoder.take("shiftamt");
            decoder.map(U32, [ty], move |[a]| {
                match leading_zeros(if ty.integer(a) < 0 { !a } else { a }) {
                    zeros if zeros == ty.bits.into() => u64::MAX,
                    zeros if as_shift => zeros,
                    zeros => u64::from(ty.bits) - 1 - zeros,
                }
            })
        }
    }
}

/// As many ones as the low byte of `count` says.
fn ones(count: u64) -> u64 {
    !u64::MAX.unbounded_shl(count as u32 & 0xff)
}

pub fn field(decoder: &mut Decoder) -> Result<Operation> {
    match decoder.name {
        "bfe" => {
            let ty = decoder.ty("u32 u64 s32 s64")?;
            decoder.map(ty, [ty, U32, U32], move |[a, start, length]| {
                let (shifted, mask) =
                    (ty.integer(a).unbounded_shr(start as u32 & 0xff) as u64, ones(length));
                let negative = ty.is_signed() && shifted & mask & !(mask >> 1) != 0;
                if negative { shifted | !mask } else { shifted & mask }
            })
        }
        "bfi" => {
            let ty = decoder.ty("b32 b64")?;
            decoder.map(ty, [ty, ty, U32, U32], |[field, base, start, length]| {
                let place = |bits: u64| bits.unbounded_shl(start as u32 & 0xff);
                place(field & ones(length)) | base & !place(ones(length))
            })
        }
        _ => {
            let ty = decoder.ty("b32")?;
            decoder.map(ty, [ty; 3], move |[low, high, selectors]| {
                let bytes = (high << 32 | low & ty.mask()).to_le_bytes();
                let picked = [0, 4, 8, 12].map(|shift| {
                    let byte = bytes[(selectors >> shift & 7) as usize];
                    if selectors >> shift & 8 == 0 { byte } else { (byte as i8 >> 7) as u8 }
                });
                u32::from_le_bytes(picked).into()
            })
        }
    }
}
