//! Joins PTX modules into a program: places their variables and resolves their names.

use std::collections::HashMap;

use crate::decode::decode;
use crate::error::{Result, bail, ensure, error};
use crate::memory::{ALIGNMENT, Memory, Region};
use crate::program::{CODE_WINDOW, Program};
use crate::ptx::{Definition, Linkage, Operand, Space, Unit, Variable, parse};

const CONSTANT_BANK_SIZE: usize = 64 << 10;

/// The newest PTX that a device and its driver accept, in the units of `Unit`.
#[derive(Clone, Copy)]
pub struct Target {
    pub capability: u32,
    pub ptx_version: u32,
}

impl Target {
    pub const ANY: Self = Self { capability: u32::MAX, ptx_version: u32::MAX };

    pub fn parse(self, text: &str) -> Result<Unit<'_>> {
        let unit = parse(text)?;
        let Unit { version, target, .. } = unit;
        let Self { capability, ptx_version } = self;
        ensure!(
            version <= ptx_version,
            UnsupportedPtxVersion,
            "PTX {}.{} is too new",
            version / 10,
            version % 10
        );
        ensure!(
            target <= capability,
            InvalidPtx,
            "PTX for sm_{target} cannot run on sm_{capability}"
        );
        Ok(unit)
    }
}

#[derive(Clone, Copy)]
pub struct Symbol {
    /// Functions are `Generic`.
    pub space: Space,
    pub address: u64,
}

pub type Symbols<'a> = HashMap<&'a str, Symbol>;

#[derive(Default)]
struct Linker<'a> {
    program: Program,
    /// What each module sees.
    symbols: Vec<Symbols<'a>>,
    exports: HashMap<&'a str, (Symbol, Linkage)>,
    definitions: Vec<(usize, &'a Definition<'a>)>,
    initialised: Vec<(usize, u64, &'a Variable<'a>)>,
}

pub fn link(texts: &[&str], target: Target, memory: &mut Memory) -> Result<Program> {
    let units = texts.iter().map(|text| target.parse(text)).collect::<Result<Vec<_>>>()?;
    let mut linker = Linker::default();
    for unit in &units {
        linker.define(unit, memory)?;
    }
    for (unit, symbols) in units.iter().zip(&mut linker.symbols) {
        let variables = unit.variables.iter().map(|each| (each.name, each.linkage, each.space));
        let functions = unit.functions.iter().map(|each| (each.name, each.linkage, Space::Generic));
        for (name, linkage, space) in variables.chain(functions) {
            if (linkage, space) == (Linkage::Extern, Space::Shared) {
                symbols.insert(name, Symbol { space, address: linker.program.shared_size as u64 });
            } else if let Some(&(symbol, _)) =
                linker.exports.get(name).filter(|_| linkage != Linkage::Private)
            {
                symbols.insert(name, symbol);
            }
        }
    }
    for (unit, address, variable) in linker.initialised {
        initialise(variable, memory.bytes(address, variable.size)?, &linker.symbols[unit])?;
    }
    for (unit, definition) in linker.definitions {
        linker.program.functions.push(decode(definition, &linker.symbols[unit])?);
    }
    Ok(linker.program)
}

impl<'a> Linker<'a> {
    fn define(&mut self, unit: &'a Unit<'a>, memory: &mut Memory) -> Result {
        let constants = unit.variables.iter().filter(|each| each.space == Space::Const);
        let constant_size: usize = constants.map(|each| each.size).sum();
        ensure!(
            constant_size <= CONSTANT_BANK_SIZE,
            InvalidPtx,
            "{constant_size} bytes of constants exceed 64 KiB"
        );
        let index = self.symbols.len();
        self.symbols.push(Symbols::new());
        for variable in unit.variables.iter().filter(|each| each.linkage != Linkage::Extern) {
            let address = self.place(index, variable, memory)?;
            self.name(variable.name, variable.linkage, Symbol { space: variable.space, address })?;
        }
        for function in unit.functions.iter().filter(|each| !each.scopes.is_empty()) {
            let address = CODE_WINDOW + self.definitions.len() as u64;
            self.definitions.push((index, function));
            self.name(function.name, function.linkage, Symbol { space: Space::Generic, address })?;
        }
        Ok(())
    }

    fn place(
        &mut self,
        unit: usize,
        variable: &'a Variable<'a>,
        memory: &mut Memory,
    ) -> Result<u64> {
        let Variable { name, size, alignment, .. } = *variable;
        let region = match variable.space {
            Space::Global => Region::GlobalVariable,
            Space::Const => Region::ConstantVariable,
            _ => {
                let offset = self.program.shared_size.next_multiple_of(alignment);
                self.program.shared_size = (offset + size).next_multiple_of(16);
                return Ok(offset as u64);
            }
        };
        ensure!(
            alignment as u64 <= ALIGNMENT,
            InvalidPtx,
            "`{name}` is aligned to over {ALIGNMENT} bytes"
        );
        let address = memory.allocate(size, region)?;
        self.program.allocations.push((address, region));
        self.program.globals.entry(name.to_owned()).or_insert((address, size));
        self.initialised.push((unit, address, variable));
        Ok(address)
    }

    /// Defines a name in the latest module, and exports it if its linkage says so.
    fn name(&mut self, name: &'a str, linkage: Linkage, symbol: Symbol) -> Result {
        let symbols = self.symbols.last_mut().expect("a module is being defined");
        ensure!(symbols.insert(name, symbol).is_none(), InvalidPtx, "`{name}` is defined twice");
        match (linkage, self.exports.get(name)) {
            (Linkage::Private, _) | (Linkage::Weak, Some(_)) => {}
            (_, Some((_, Linkage::Visible))) => {
                bail!(InvalidPtx, "`{name}` is defined in two modules")
            }
            _ => drop(self.exports.insert(name, (symbol, linkage))),
        }
        Ok(())
    }
}

fn initialise(variable: &Variable, bytes: &mut [u8], symbols: &Symbols) -> Result {
    for (element, initial) in bytes.chunks_exact_mut(variable.element.size()).zip(&variable.initial)
    {
        let value = match &initial.value {
            Operand::Name(name, offset) => {
                symbols.get(name).map(|symbol| symbol.address.wrapping_add(*offset))
            }
            literal => literal.literal(variable.element),
        };
        let value = value.ok_or_else(|| {
            error!(InvalidPtx, "`{}` cannot hold {:?}", variable.name, initial.value)
        })?;
        element.copy_from_slice(&(value >> initial.shift).to_le_bytes()[..element.len()]);
    }
    Ok(())
}
