//! Moves, comparisons and selection.

use std::cmp::Ordering;

use super::float::Float;
use super::operands::{Decoder, per_lane};
use crate::error::{Result, bail, ensure};
use crate::program::{Operation, Predicate, SINK, Special};
use crate::ptx::{Kind, Operand, Type};

const TYPES: &str = "b16 b32 b64 u16 u32 u64 s16 s32 s64 f32 f64";

/// The special register that the instruction reads, if it reads one.
pub fn special(decoder: &Decoder) -> Option<Special> {
    let &Operand::Name(name, 0) = decoder.peek(1)? else {
        return None;
    };
    let Some((name, axis)) = name.split_once('.') else {
        return (name == "%laneid").then_some(Special::Lane);
    };
    let axis = ["x", "y", "z"].iter().position(|&each| each == axis)?;
    Some(match name {
        "%tid" => Special::Thread(axis),
        "%ntid" => Special::BlockSize(axis),
        "%ctaid" => Special::Block(axis),
        "%nctaid" => Special::GridSize(axis),
        _ => return None,
    })
}

pub fn mov(decoder: &mut Decoder) -> Result<Operation> {
    let ty = if decoder.take("pred") { Type::PREDICATE } else { decoder.ty(TYPES)? };
    let special = special(decoder);
    let (to, from) = (decoder.operand()?, decoder.operand()?);
    if let Some(special) = special {
        return Ok(Operation::Special(decoder.written(to, ty)?, special));
    }
    let part_of = |parts: &[Operand]| {
        ensure!(
            ty.kind == Kind::Bits && matches!(parts.len(), 2 | 4),
            InvalidPtx,
            "cannot split this type so"
        );
        Ok(ty.with_bits(ty.bits / parts.len() as u32))
    };
    let shifts = |part: Type| [0, 1, 2, 3].map(|index| index * part.bits);
    Ok(match (to, from) {
        (Operand::Vector(parts), _) => {
            let (part, mut destinations) = (part_of(parts)?, [SINK; 4]);
            for (destination, operand) in destinations.iter_mut().zip(parts) {
                *destination = decoder.written(operand, part)?;
            }
            let shifts = shifts(part);
            per_lane(destinations, [decoder.read(from, ty)?], move |[a]| {
                shifts.map(|shift| a.unbounded_shr(shift))
            })
        }
        (_, Operand::Vector(parts)) => {
            let (part, mut sources) = (part_of(parts)?, [SINK; 4]);
            for (source, operand) in sources.iter_mut().zip(parts) {
                *source = decoder.read(operand, part)?;
            }
            let shifts = shifts(part);
            per_lane([decoder.written(to, ty)?], sources, move |values| {
                [values
                    .iter()
                    .zip(shifts)
                    .fold(0, |sum, (a, shift)| sum | (a & part.mask()).unbounded_shl(shift))]
            })
        }
        _ => {
            let (source, offset) = decoder.value_or_address(from, ty)?;
            per_lane([decoder.written(to, ty)?], [source], move |[a]| [a.wrapping_add(offset)])
        }
    })
}

pub fn selp(decoder: &mut Decoder) -> Result<Operation> {
    let ty = decoder.ty(TYPES)?;
    decoder.map(
        ty,
        [ty, ty, Type::PREDICATE],
        |[a, b, condition]| {
            if condition & 1 == 1 { a } else { b }
        },
    )
}

/// Whether a comparison holds if its first operand is less, equal, greater or unordered.
fn outcomes(decoder: &mut Decoder, ty: Type) -> Result<[bool; 4]> {
    let name = decoder.require(match ty.kind {
        Kind::Bits => "eq ne",
        Kind::Signed => "eq ne lt le gt ge",
        Kind::Unsigned => "eq ne lt le gt ge lo ls hi hs",
        _ => "eq ne lt le gt ge equ neu ltu leu gtu geu num nan",
    })?;
    let unordered = name.ends_with('u') || name == "nan";
    Ok(match name.trim_end_matches('u') {
        "eq" => [false, true, false, unordered],
        "ne" => [true, false, true, unordered],
        "lt" | "lo" => [true, false, false, unordered],
        "le" | "ls" => [true, true, false, unordered],
        "gt" | "hi" => [false, false, true, unordered],
        "ge" | "hs" => [false, true, true, unordered],
        _ => [!unordered, !unordered, !unordered, unordered],
    })
}

/// `setp` and `set`.
pub fn compare(decoder: &mut Decoder) -> Result<Operation> {
    let result = if decoder.name == "set" { decoder.ty("u32 s32 f32")? } else { Type::PREDICATE };
    let truth = if result.is_float() { 1f32.to_bits().into() } else { u64::MAX };
    let ty = decoder.ty(TYPES)?;
    let (float, outcomes) = (Float::decode(decoder, ty), outcomes(decoder, ty)?);
    let holds = move |a, b| {
        let order = if ty.is_float() {
            float.read(a).partial_cmp(&float.read(b))
        } else {
            Some(ty.rank(a).cmp(&ty.rank(b)))
        };
        outcomes[order.map_or(3, |order: Ordering| (order as isize + 1) as usize)]
    };
    let destinations = decoder.destination_pair(result)?;
    let [a, b] = decoder.sources([ty; 2])?;
    let combine: fn(bool, bool) -> bool = match decoder.take_any("and or xor") {
        None if destinations[1] == SINK => {
            return Ok(per_lane([destinations[0]], [a, b], move |[a, b]| {
                [truth * u64::from(holds(a, b))]
            }));
        }
        None => bail!(InvalidPtx, "unknown form: two results without a third operand"),
        Some("and") => |p, q| p & q,
        Some("or") => |p, q| p | q,
        Some(_) => |p, q| p ^ q,
    };
    let operand = decoder.operand()?;
    let Predicate { register, negated } = decoder.predicate(operand)?;
    Ok(per_lane(destinations, [a, b, register], move |[a, b, c]| {
        let (holds, other) = (holds(a, b), (c & 1 == 1) != negated);
        [holds, !holds].map(|holds| truth * u64::from(combine(holds, other)))
    }))
}
