//! Instructions that exchange values within a warp.

use super::operands::Decoder;
use crate::error::Result;
use crate::program::{Lanes, Operation, POISON_WORD, Register, each};
use crate::ptx::Type;

pub fn decode(decoder: &mut Decoder) -> Result<Operation> {
    match decoder.name {
        "shfl" => shuffle(decoder),
        "vote" => vote(decoder),
        _ => {
            let ty = decoder.ty("b32")?;
            let destination = decoder.destination(ty)?;
            Ok(Operation::Compute(Box::new(move |rows, lanes| {
                each(lanes).for_each(|lane| rows[destination][lane] = lanes.into());
            })))
        }
    }
}

/// The last operand of the `.sync` forms. The older forms involve every active lane.
fn members(decoder: &mut Decoder) -> Result<Register> {
    Ok(if decoder.take("sync") {
        decoder.sources([Type::U32])?[0]
    } else {
        decoder.names.literal(u64::MAX)
    })
}

fn shuffle(decoder: &mut Decoder) -> Result<Operation> {
    let mode = decoder.require("up down bfly idx")?;
    let up = mode == "up";
    let choose: fn(isize, isize, isize) -> isize = match mode {
        "up" => |own, selector, _| own - selector,
        "down" => |own, selector, _| own + selector,
        "bfly" => |own, selector, _| own ^ selector,
        _ => |own, selector, segment| own & segment | selector & !segment,
    };
    let ty = decoder.ty("b32")?;
    let [destination, in_range] = decoder.destination_pair(ty)?;
    let [value, selector, bounds] = decoder.sources([ty; 3])?;
    let members = members(decoder)?;
    Ok(Operation::Compute(Box::new(move |rows, lanes| {
        let values = rows[value];
        for lane in each(lanes) {
            let five_bits =
                |register: Register, shift: u32| (rows[register][lane] >> shift & 31) as isize;
            let (own, selector, segment) =
                (lane as isize, five_bits(selector, 0), five_bits(bounds, 8));
            let limit = own & segment | five_bits(bounds, 0) & !segment;
            let wanted = choose(own, selector, segment);
            let valid = if up { wanted >= limit } else { wanted <= limit };
            let source = if valid { wanted as usize } else { lane };
            let takes_part = (lanes & rows[members][lane] as Lanes) >> source & 1 == 1;
            rows[destination][lane] = if takes_part { values[source] } else { POISON_WORD };
            rows[in_range][lane] = valid.into();
        }
    })))
}

fn vote(decoder: &mut Decoder) -> Result<Operation> {
    let mode = decoder.require("ballot any all")?;
    let tally: fn(Lanes, Lanes) -> Lanes = match mode {
        "ballot" => |ayes, _| ayes,
        "any" => |ayes, _| (ayes != 0).into(),
        _ => |ayes, voters| (ayes == voters).into(),
    };
    let ty = decoder.ty(if mode == "ballot" { "b32" } else { "pred" })?;
    let (destination, operand) = (decoder.destination(ty)?, decoder.operand()?);
    let (predicate, members) = (decoder.predicate(operand)?, members(decoder)?);
    Ok(Operation::Compute(Box::new(move |rows, lanes| {
        let ayes = predicate.lanes(rows);
        for lane in each(lanes) {
            let voters = lanes & rows[members][lane] as Lanes;
            rows[destination][lane] = tally(ayes & voters, voters).into();
        }
    })))
}
