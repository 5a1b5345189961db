//! `cvt`, between any two of the integer and float types.

use super::float::{Float, rounding};
use super::operands::Decoder;
use super::select::special;
use crate::error::{Result, bail, error};
use crate::program::Operation;
use crate::ptx::Type;
use crate::rounding::Rounding;

const TYPES: &str = "u8 u16 u32 u64 s8 s16 s32 s64 f16 bf16 f32 f64";

pub fn cvt(decoder: &mut Decoder) -> Result<Operation> {
    decoder.allows_wider_registers = true;
    let (to, from) = (decoder.ty(TYPES)?, decoder.ty(TYPES)?);
    if let Some(special) = special(decoder).filter(|_| !to.is_float() && from == Type::U32) {
        let destination = decoder.destination(to)?;
        decoder.operand()?;
        return Ok(Operation::Special(destination, special));
    }
    let saturates = decoder.take("sat");
    let flushes = [to, from].iter().any(|ty| ty.is_float() && ty.bits == 32) && decoder.take("ftz");
    let float =
        |ty: Type, rounding| Float { ty, rounding, flushes: flushes && ty.bits == 32, saturates };
    let source = float(from, Rounding::NearestEven);
    let mut mode = |suffix| {
        rounding(decoder, suffix).ok_or_else(|| error!(InvalidPtx, "no fitting rounding mode"))
    };
    match (to.is_float(), from.is_float()) {
        (false, false) if saturates => {
            decoder.map(to, [from], move |[a]| to.saturate(from.integer(a)))
        }
        (false, false) => decoder.map(to, [from], move |[a]| to.extend(from.extend(a))),
        (true, false) => {
            let result = float(to, mode("")?);
            decoder.map(to, [from], move |[a]| result.write_exact(from.integer(a).into()))
        }
        (false, true) => {
            let mode = mode("i")?;
            let from_nan =
                if to.bits == 64 || from.bits == 64 { to.extend(to.top_bit()) } else { 0 };
            decoder.map(to, [from], move |[a]| match source.read(a) {
                a if a.is_nan() => from_nan,
                a => to.saturate(mode.to_integer(a) as i128),
            })
        }
        _ if to == from => {
            let mode = mode("i").ok();
            decoder.map(to, [from], move |[a]| {
                let a = source.read(a);
                source.write(mode.map_or(a, |mode| mode.to_integer(a)))
            })
        }
        _ if to.bits == from.bits => bail!(InvalidPtx, "unknown form"),
        _ => {
            let result =
                float(to, if to.bits < from.bits { mode("")? } else { Rounding::NearestEven });
            decoder.map(to, [from], move |[a]| result.write(source.read(a)))
        }
    }
}
