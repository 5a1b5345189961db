//! What the names in one function refer to.

use std::collections::HashMap;

use crate::error::{Result, error};
use crate::link::{Symbol, Symbols};
use crate::program::{POISON_WORD, Register, SINK, Slot};
use crate::ptx::{Definition, Scope, Space, Type, Variable};

#[derive(Clone, Copy)]
pub enum Meaning {
    Register(Register, Type),
    /// A `.local` variable, or a parameter of a call: both live on the thread's stack.
    Frame(Slot),
    EntryParameter(Slot),
    Symbol(Symbol),
}

pub struct Names<'a> {
    pub definition: &'a Definition<'a>,
    symbols: &'a Symbols<'a>,
    /// By scope and name. Registers join at their first use.
    meanings: HashMap<(usize, &'a str), Meaning>,
    literals: HashMap<u64, Register>,
    pub initial_values: Vec<u64>,
    pub frame_size: usize,
    pub local_size: usize,
}

impl<'a> Names<'a> {
    pub fn new(definition: &'a Definition<'a>, symbols: &'a Symbols<'a>) -> Self {
        let mut names = Self {
            definition,
            symbols,
            meanings: HashMap::new(),
            literals: HashMap::new(),
            initial_values: vec![POISON_WORD; SINK + 1],
            frame_size: 0,
            local_size: 0,
        };
        let signature_end = if definition.is_entry {
            names.lay_out(0, 0, &definition.parameters, Meaning::EntryParameter);
            0
        } else {
            let end = names.lay_out(0, 0, &definition.parameters, Meaning::Frame);
            names.lay_out(0, end, &definition.results, Meaning::Frame)
        };
        // Sibling scopes share their bytes, as each call has a scope for its arguments.
        let mut ends: Vec<usize> = Vec::new();
        for (index, scope) in definition.scopes.iter().enumerate() {
            let start = scope.parent.map_or(signature_end, |parent| ends[parent]);
            ends.push(names.lay_out(index, start, &scope.variables, Meaning::Frame));
        }
        names.frame_size = ends.into_iter().max().unwrap_or(0);
        names
    }

    fn lay_out(
        &mut self,
        scope: usize,
        mut end: usize,
        variables: &[Variable<'a>],
        meaning: fn(Slot) -> Meaning,
    ) -> usize {
        for variable in variables {
            let slot =
                Slot { offset: end.next_multiple_of(variable.alignment), size: variable.size };
            self.meanings.insert((scope, variable.name), meaning(slot));
            self.local_size += if variable.space == Space::Local { slot.size } else { 0 };
            end = slot.range(0).end;
        }
        end
    }

    /// The places of the function's parameters or results.
    pub fn slots(&self, variables: &[Variable<'a>]) -> Vec<Slot> {
        let slot = |variable: &Variable<'a>| match self.meanings[&(0, variable.name)] {
            Meaning::Frame(slot) | Meaning::EntryParameter(slot) => slot,
            _ => unreachable!("parameters are laid out first"),
        };
        variables.iter().map(slot).collect()
    }

    /// A scope and those around it, from the inside.
    pub fn scopes(&self, scope: usize) -> impl Iterator<Item = (usize, &'a Scope<'a>)> + use<'a> {
        let scopes = &self.definition.scopes;
        std::iter::successors(Some(scope), |&index| scopes[index].parent)
            .map(|index| (index, &scopes[index]))
    }

    pub fn resolve(&mut self, scope: usize, name: &'a str) -> Result<Meaning> {
        for (index, scope) in self.scopes(scope) {
            if let Some(&meaning) = self.meanings.get(&(index, name)) {
                return Ok(meaning);
            }
            if let Some(ty) = register_type(scope, name) {
                let meaning = Meaning::Register(self.initial_values.len(), ty);
                self.initial_values.push(POISON_WORD);
                self.meanings.insert((index, name), meaning);
                return Ok(meaning);
            }
        }
        let symbol = self.symbols.get(name).copied().map(Meaning::Symbol);
        symbol.ok_or_else(|| error!(InvalidPtx, "`{name}` is not defined"))
    }

    pub fn literal(&mut self, value: u64) -> Register {
        *self.literals.entry(value).or_insert_with(|| {
            self.initial_values.push(value);
            self.initial_values.len() - 1
        })
    }
}

fn register_type(scope: &Scope, name: &str) -> Option<Type> {
    scope.registers.get(name).copied().or_else(|| {
        let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
        let &(ty, count) = scope.register_ranges.get(stem)?;
        (name[stem.len()..].parse::<u64>().ok()? < count).then_some(ty)
    })
}
