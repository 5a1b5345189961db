//! Integer arithmetic.

use super::operands::{Decoder, per_lane};
use crate::error::{Result, bail, ensure};
use crate::program::{CARRY, Operation, POISON_WORD, SINK};
use crate::ptx::Type;

const INTEGERS: &str = "u16 u32 u64 s16 s32 s64";
const SIGNED: &str = "s16 s32 s64";

pub fn decode(decoder: &mut Decoder) -> Result<Operation> {
    let name = decoder.name;
    let sets_carry =
        matches!(name, "add" | "sub" | "mad" | "addc" | "subc" | "madc") && decoder.take("cc");
    match name {
        _ if sets_carry || matches!(name, "addc" | "subc" | "madc") => {
            with_carry(decoder, sets_carry)
        }
        "mul" | "mad" => multiply(decoder),
        "neg" | "abs" => {
            let ty = decoder.ty(SIGNED)?;
            let always = name == "neg";
            decoder.map(ty, [ty], move |[a]| {
                if always || a & ty.top_bit() != 0 { a.wrapping_neg() } else { a }
            })
        }
        "add" | "sub" | "min" | "max" | "div" | "rem" => binary(decoder),
        _ => bail!(InvalidPtx, "unknown instruction"),
    }
}

fn binary(decoder: &mut Decoder) -> Result<Operation> {
    let (name, least) = (decoder.name, decoder.name == "min");
    let ty = decoder.ty(INTEGERS)?;
    // Dividing by zero does not trap; its result is unspecified.
    let mut divide = |divide: fn(i128, i128) -> Option<i128>| {
        decoder.map(ty, [ty; 2], move |[a, b]| {
            divide(ty.integer(a), ty.integer(b)).map_or(POISON_WORD, |c| c as u64)
        })
    };
    match name {
        "div" => divide(i128::checked_div),
        "rem" => divide(i128::checked_rem),
        "add" => decoder.map(ty, [ty; 2], |[a, b]| a.wrapping_add(b)),
        "sub" => decoder.map(ty, [ty; 2], |[a, b]| a.wrapping_sub(b)),
        _ => decoder.map(
            ty,
            [ty; 2],
            move |[a, b]| {
                if (ty.rank(a) < ty.rank(b)) == least { a } else { b }
            },
        ),
    }
}

fn high_product(ty: Type, a: u64, b: u64) -> u64 {
    (ty.integer(a).wrapping_mul(ty.integer(b)) >> ty.bits) as u64
}

fn multiply(decoder: &mut Decoder) -> Result<Operation> {
    let part = decoder.require("lo hi wide")?;
    let ty = decoder.ty(INTEGERS)?;
    let result = if part == "wide" { ty.with_bits(2 * ty.bits) } else { ty };
    ensure!(result.bits <= 64, InvalidPtx, "there is no 128-bit product");
    let destination = [decoder.destination(result)?];
    let [a, b] = decoder.sources([ty; 2])?;
    let [c] =
        if decoder.name == "mad" { decoder.sources([result])? } else { [decoder.names.literal(0)] };
    let sources = [a, b, c];
    Ok(match part {
        "lo" => per_lane(destination, sources, |[a, b, c]| [a.wrapping_mul(b).wrapping_add(c)]),
        "hi" => {
            per_lane(
                destination,
                sources,
                move |[a, b, c]| [high_product(ty, a, b).wrapping_add(c)],
            )
        }
        _ => per_lane(destination, sources, move |[a, b, c]| {
            [ty.extend(a).wrapping_mul(ty.extend(b)).wrapping_add(c)]
        }),
    })
}

fn with_carry(decoder: &mut Decoder, sets_carry: bool) -> Result<Operation> {
    let (stem, suffix) = decoder.name.split_at(3);
    let ty = decoder.ty("u32 s32 u64 s64")?;
    let destinations = [decoder.destination(ty)?, if sets_carry { CARRY } else { SINK }];
    let carry = if suffix == "c" { CARRY } else { decoder.names.literal(0) };
    let sign = if stem == "sub" { -1 } else { 1 };
    let add = move |a: u64, b: u64, carry: u64| {
        let sum =
            i128::from(a & ty.mask()) + sign * (i128::from(b & ty.mask()) + i128::from(carry & 1));
        [sum as u64, (sum >> ty.bits) as u64]
    };
    let [a, b] = decoder.sources([ty; 2])?;
    if stem != "mad" {
        return Ok(per_lane(destinations, [a, b, carry], move |[a, b, carry]| add(a, b, carry)));
    }
    let high = decoder.require("lo hi")? == "hi";
    let [c] = decoder.sources([ty])?;
    Ok(per_lane(destinations, [a, b, c, carry], move |[a, b, c, carry]| {
        add(if high { high_product(ty, a, b) } else { a.wrapping_mul(b) }, c, carry)
    }))
}
