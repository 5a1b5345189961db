//! Turns statements into operations, once, when a module is loaded.
//!
//! A decoder takes the modifiers that it understands. One that is left over is an error.

mod access;
mod bits;
mod control;
mod convert;
mod float;
mod integer;
mod names;
mod operands;
mod rejoin;
mod select;
mod warp;

use crate::error::{Result, bail, ensure};
use crate::link::Symbols;
use crate::program::{Function, Instruction, Operation};
use crate::ptx::{Definition, Statement};
use crate::run::MAX_BLOCK_THREADS;
use names::Names;
use operands::Decoder;

const MAX_PARAMETER_SIZE: usize = 4096;

pub fn decode<'a>(definition: &'a Definition<'a>, symbols: &'a Symbols<'a>) -> Result<Function> {
    let mut names = Names::new(definition, symbols);
    let code = definition.statements.iter().map(|statement| {
        instruction(&mut names, statement).map_err(|error| {
            error.at(format_args!("line {}: `{}`", statement.line, statement.opcode))
        })
    });
    let mut code = code.collect::<Result<Vec<_>>>()?;
    rejoin::mark(&mut code);
    let function = Function {
        name: definition.name.to_owned(),
        is_entry: definition.is_entry,
        parameters: names.slots(&definition.parameters),
        results: names.slots(&definition.results),
        max_threads: definition.max_threads.unwrap_or(u32::MAX).min(MAX_BLOCK_THREADS),
        required_block: definition.required_block,
        frame_size: names.frame_size,
        local_size: names.local_size,
        registers: names.initial_values,
        code,
    };
    let size = if function.is_entry { function.parameter_size() } else { 0 };
    ensure!(
        size <= MAX_PARAMETER_SIZE,
        InvalidPtx,
        "`{}` has {size} bytes of parameters",
        function.name
    );
    Ok(function)
}

fn instruction<'a>(names: &mut Names<'a>, statement: &'a Statement<'a>) -> Result<Instruction> {
    let mut decoder = Decoder::new(names, statement);
    let guard = statement.guard.as_ref().map(|guard| decoder.predicate(guard)).transpose()?;
    let operation = operation(&mut decoder)?;
    decoder.finish()?;
    Ok(Instruction { line: statement.line, guard, operation, rejoin: 0 })
}

fn operation(decoder: &mut Decoder) -> Result<Operation> {
    if decoder.take("approx") || decoder.take("full") {
        bail!(InvalidPtx, "the result is approximate and differs between GPUs");
    }
    match decoder.name {
        "mov" => select::mov(decoder),
        "selp" => select::selp(decoder),
        "setp" | "set" => select::compare(decoder),
        "cvt" => convert::cvt(decoder),
        "cvta" => access::cvta(decoder),
        "ld" | "ldu" | "st" => access::transfer(decoder),
        "atom" | "red" => access::atomic(decoder),
        "bra" | "brx" | "call" | "ret" | "exit" | "trap" | "bar" | "barrier" | "membar" => {
            control::decode(decoder)
        }
        "shfl" | "vote" | "activemask" => warp::decode(decoder),
        "and" | "or" | "xor" | "not" | "lop3" => bits::logic(decoder),
        "shl" | "shr" | "shf" => bits::shift(decoder),
        "brev" | "clz" | "popc" | "bfind" => bits::scan(decoder),
        "bfe" | "bfi" | "prmt" => bits::field(decoder),
        _ if decoder.has_float_type() => float::decode(decoder),
        _ => integer::decode(decoder),
    }
}
