//! The modifiers and operands of the statement that is being decoded.

use super::names::{Meaning, Names};
use crate::error::{Result, bail, ensure, error};
use crate::program::{Lanes, Operation, Predicate, Register, Row, SINK, WARP_SIZE, each};
use crate::ptx::{Operand, Statement, Type};

pub struct Decoder<'n, 'a> {
    pub names: &'n mut Names<'a>,
    pub name: &'a str,
    pub scope: usize,
    /// `ld`, `st` and `cvt` accept registers that are wider than their type.
    pub allows_wider_registers: bool,
    modifiers: Vec<&'a str>,
    operands: std::slice::Iter<'a, Operand<'a>>,
}

impl<'n, 'a> Decoder<'n, 'a> {
    pub fn new(names: &'n mut Names<'a>, statement: &'a Statement<'a>) -> Self {
        let mut parts = statement.opcode.split('.');
        Self {
            names,
            name: parts.next().unwrap_or_default(),
            scope: statement.scope,
            allows_wider_registers: false,
            modifiers: parts.collect(),
            operands: statement.operands.iter(),
        }
    }

    pub fn finish(mut self) -> Result {
        ensure!(self.modifiers.is_empty(), InvalidPtx, "unknown modifier `.{}`", self.modifiers[0]);
        ensure!(self.operands.next().is_none(), InvalidPtx, "too many operands");
        Ok(())
    }

    /// Takes the first modifier that `parse` accepts.
    pub fn take_with<T>(&mut self, parse: impl Fn(&'a str) -> Option<T>) -> Option<T> {
        let index = self.modifiers.iter().position(|modifier| parse(modifier).is_some())?;
        parse(self.modifiers.remove(index))
    }

    /// Takes one of `choices`, which are separated by spaces.
    pub fn take_any(&mut self, choices: &str) -> Option<&'a str> {
        self.take_with(|modifier| {
            choices.split(' ').any(|choice| choice == modifier).then_some(modifier)
        })
    }

    pub fn take(&mut self, modifier: &str) -> bool {
        self.take_any(modifier).is_some()
    }

    pub fn require(&mut self, choices: &str) -> Result<&'a str> {
        self.take_any(choices)
            .ok_or_else(|| error!(InvalidPtx, "unknown form: expected one of `{choices}`"))
    }

    pub fn ty(&mut self, choices: &str) -> Result<Type> {
        Ok(Type::parse(self.require(choices)?).expect("the choices are types"))
    }

    pub fn has_float_type(&self) -> bool {
        self.modifiers.iter().filter_map(|modifier| Type::parse(modifier)).any(Type::is_float)
    }

    pub fn peek(&self, ahead: usize) -> Option<&'a Operand<'a>> {
        self.operands.as_slice().get(ahead)
    }

    pub fn operand(&mut self) -> Result<&'a Operand<'a>> {
        self.operands.next().ok_or_else(|| error!(InvalidPtx, "too few operands"))
    }

    pub fn resolve(&mut self, name: &'a str) -> Result<Meaning> {
        self.names.resolve(self.scope, name)
    }

    fn register(&mut self, name: &'a str, ty: Type) -> Result<Register> {
        let Meaning::Register(register, declared) = self.resolve(name)? else {
            bail!(InvalidPtx, "`{name}` is not a register");
        };
        let fits =
            declared.bits == ty.bits || (self.allows_wider_registers && declared.bits > ty.bits);
        ensure!(fits, InvalidPtx, "`{name}` has {} bits, not {}", declared.bits, ty.bits);
        Ok(register)
    }

    pub fn written(&mut self, operand: &Operand<'a>, ty: Type) -> Result<Register> {
        match *operand {
            Operand::Name("_", 0) => Ok(SINK),
            Operand::Name(name, 0) => self.register(name, ty),
            _ => bail!(InvalidPtx, "cannot write to {operand:?}"),
        }
    }

    pub fn read(&mut self, operand: &Operand<'a>, ty: Type) -> Result<Register> {
        match (operand, operand.literal(ty)) {
            (_, Some(value)) => Ok(self.names.literal(value)),
            (&Operand::Name(name, 0), _) => self.register(name, ty),
            _ => bail!(InvalidPtx, "cannot read {operand:?} as {ty:?}"),
        }
    }

    pub fn predicate(&mut self, operand: &Operand<'a>) -> Result<Predicate> {
        Ok(match *operand {
            Operand::Not(name) => {
                Predicate { register: self.register(name, Type::PREDICATE)?, negated: true }
            }
            _ => Predicate { register: self.read(operand, Type::PREDICATE)?, negated: false },
        })
    }

    pub fn destination(&mut self, ty: Type) -> Result<Register> {
        let operand = self.operand()?;
        self.written(operand, ty)
    }

    /// `d` or `d|p`.
    pub fn destination_pair(&mut self, ty: Type) -> Result<[Register; 2]> {
        Ok(match self.operand()? {
            Operand::Pair(pair) => {
                [self.written(&pair[0], ty)?, self.written(&pair[1], Type::PREDICATE)?]
            }
            single => [self.written(single, ty)?, SINK],
        })
    }

    pub fn sources<const N: usize>(&mut self, types: [Type; N]) -> Result<[Register; N]> {
        let mut registers = [SINK; N];
        for (register, ty) in registers.iter_mut().zip(types) {
            let operand = self.operand()?;
            *register = self.read(operand, ty)?;
        }
        Ok(registers)
    }

    /// The usual form: one destination, then the sources.
    pub fn map<const N: usize>(
        &mut self,
        result: Type,
        sources: [Type; N],
        function: impl Fn([u64; N]) -> u64 + Send + Sync + 'static,
    ) -> Result<Operation> {
        let destination = self.destination(result)?;
        Ok(per_lane([destination], self.sources(sources)?, move |values| [function(values)]))
    }
}

/// An operation that applies `function` in each active lane. One dynamic call serves a whole warp.
pub fn per_lane<const M: usize, const N: usize>(
    destinations: [Register; M],
    sources: [Register; N],
    function: impl Fn([u64; N]) -> [u64; M] + Send + Sync + 'static,
) -> Operation {
    Operation::Compute(Box::new(move |rows: &mut [Row], lanes: Lanes| {
        if lanes == Lanes::MAX {
            let inputs = sources.map(|source| &rows[source]);
            let mut outputs = [[0; WARP_SIZE]; M];
            for lane in 0..WARP_SIZE {
                for (output, value) in outputs.iter_mut().zip(function(inputs.map(|row| row[lane])))
                {
                    output[lane] = value;
                }
            }
            for (output, &destination) in outputs.iter().zip(&destinations) {
                rows[destination] = *output;
            }
        } else {
            for lane in each(lanes) {
                let values = function(sources.map(|source| rows[source][lane]));
                for (destination, value) in destinations.into_iter().zip(values) {
                    rows[destination][lane] = value;
                }
            }
        }
    }))
}
