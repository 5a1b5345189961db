//! Branches, calls and barriers.

use super::names::Meaning;
use super::operands::Decoder;
use crate::error::{Result, bail, ensure, error};
use crate::program::{Call, Operation, Slot};
use crate::ptx::{Operand, Type};

/// A real driver supplies these. Here a module may name them, but not reach them.
const SYSTEM_CALLS: [&str; 4] = ["vprintf", "malloc", "free", "__assertfail"];

pub fn decode(decoder: &mut Decoder) -> Result<Operation> {
    if matches!(decoder.name, "bra" | "brx" | "call" | "ret") {
        decoder.take("uni");
    }
    let within_warp = decoder.name == "bar" && decoder.take("warp");
    let nothing = || Operation::Compute(Box::new(|_, _| {}));
    Ok(match decoder.name {
        "bra" => {
            let name = name(decoder.operand()?)?;
            Operation::Branch(label(decoder, name)?)
        }
        "brx" => branch_table(decoder)?,
        "call" => call(decoder)?,
        "ret" => Operation::Branch(decoder.names.definition.statements.len()),
        "exit" => Operation::Exit,
        "trap" => Operation::Trap("trap".to_owned()),
        "membar" => decoder.require("cta gl sys").map(|_| nothing())?,
        "bar" if within_warp => {
            decoder.require("sync")?;
            decoder.sources([Type::U32]).map(|_| nothing())?
        }
        _ => {
            decoder.require("sync")?;
            decoder.take("aligned");
            ensure!(
                matches!(decoder.operand()?, Operand::Integer(0)),
                InvalidPtx,
                "only barrier 0 is known"
            );
            Operation::Barrier
        }
    })
}

fn name<'a>(operand: &Operand<'a>) -> Result<&'a str> {
    match *operand {
        Operand::Name(name, 0) => Ok(name),
        _ => bail!(InvalidPtx, "expected a name, found {operand:?}"),
    }
}

fn label(decoder: &Decoder, name: &str) -> Result<usize> {
    let found =
        decoder.names.scopes(decoder.scope).find_map(|(_, scope)| scope.labels.get(name).copied());
    found.ok_or_else(|| error!(InvalidPtx, "the label `{name}` is not defined"))
}

fn branch_table(decoder: &mut Decoder) -> Result<Operation> {
    decoder.require("idx")?;
    let [index] = decoder.sources([Type::U32])?;
    let name = name(decoder.operand()?)?;
    let table =
        decoder.names.scopes(decoder.scope).find_map(|(_, scope)| scope.branch_tables.get(name));
    let table = table.ok_or_else(|| error!(InvalidPtx, "the table `{name}` is not defined"))?;
    let targets = table.iter().map(|name| label(decoder, name));
    Ok(Operation::BranchTable(index, targets.collect::<Result<_>>()?))
}

fn call(decoder: &mut Decoder) -> Result<Operation> {
    let results = slots(decoder)?;
    let name = name(decoder.operand()?)?;
    let arguments = slots(decoder)?;
    let target = match decoder.resolve(name) {
        Ok(Meaning::Symbol(symbol)) => decoder.names.literal(symbol.address),
        Ok(Meaning::Register(register, _)) => decoder.operand().map(|_prototype| register)?,
        Err(_) if SYSTEM_CALLS.contains(&name) => {
            return Ok(Operation::Trap(format!("a call to `{name}`")));
        }
        _ => bail!(InvalidPtx, "unresolved function `{name}`"),
    };
    Ok(Operation::Call(Call { target, arguments, results }))
}

/// An optional list of `.param` variables.
fn slots(decoder: &mut Decoder) -> Result<Vec<Slot>> {
    let Some(Operand::List(operands)) = decoder.peek(0) else {
        return Ok(Vec::new());
    };
    decoder.operand()?;
    let slot = |operand| match decoder.resolve(name(operand)?)? {
        Meaning::Frame(slot) => Ok(slot),
        _ => bail!(InvalidPtx, "{operand:?} is not a `.param` variable"),
    };
    operands.iter().map(slot).collect()
}
