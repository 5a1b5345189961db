//! PTX text as a syntax tree.

mod body;
mod parser;
mod tokens;
mod types;

use std::collections::HashMap;

pub use parser::parse;
pub use types::{Kind, Type};

#[derive(Default)]
pub struct Unit<'a> {
    /// 10 times the major version plus the minor.
    pub version: u32,
    /// The number in `sm_NN`.
    pub target: u32,
    pub variables: Vec<Variable<'a>>,
    pub functions: Vec<Definition<'a>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Linkage {
    Private,
    Visible,
    Weak,
    Extern,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Space {
    Generic,
    Global,
    Const,
    Shared,
    Local,
    Param,
}

impl Space {
    pub fn parse(name: &str) -> Option<Self> {
        Some(match name {
            "global" => Self::Global,
            "const" => Self::Const,
            "shared" => Self::Shared,
            "local" => Self::Local,
            "param" | "param::entry" | "param::func" => Self::Param,
            _ => return None,
        })
    }
}

pub struct Variable<'a> {
    pub name: &'a str,
    pub linkage: Linkage,
    pub space: Space,
    pub element: Type,
    pub alignment: usize,
    pub size: usize,
    pub initial: Vec<Initial<'a>>,
}

/// One element of an initialiser.
pub struct Initial<'a> {
    pub value: Operand<'a>,
    /// `0xFF00(symbol)` takes the second byte of an address: this is then 8.
    pub shift: u32,
}

/// A function or an entry. A declaration has no scopes.
pub struct Definition<'a> {
    pub name: &'a str,
    pub linkage: Linkage,
    pub is_entry: bool,
    pub parameters: Vec<Variable<'a>>,
    pub results: Vec<Variable<'a>>,
    pub max_threads: Option<u32>,
    pub required_block: Option<[u32; 3]>,
    /// A scope comes after its parent.
    pub scopes: Vec<Scope<'a>>,
    pub statements: Vec<Statement<'a>>,
}

#[derive(Default)]
pub struct Scope<'a> {
    pub parent: Option<usize>,
    pub registers: HashMap<&'a str, Type>,
    /// `%r<9>` declares nine registers.
    pub register_ranges: HashMap<&'a str, (Type, u64)>,
    pub variables: Vec<Variable<'a>>,
    pub labels: HashMap<&'a str, usize>,
    pub branch_tables: HashMap<&'a str, Vec<&'a str>>,
}

pub struct Statement<'a> {
    pub line: u32,
    pub scope: usize,
    pub guard: Option<Operand<'a>>,
    /// With its modifiers, as in `mul.wide.u32`.
    pub opcode: &'a str,
    pub operands: Vec<Operand<'a>>,
}

#[derive(Debug)]
pub enum Operand<'a> {
    /// A register, label or symbol, plus an offset.
    Name(&'a str, u64),
    Not(&'a str),
    Integer(u64),
    Single(u32),
    Double(u64),
    /// `[a]`
    Address(Box<Operand<'a>>),
    /// `{a, b}`
    Vector(Vec<Operand<'a>>),
    /// `(a, b)`
    List(Vec<Operand<'a>>),
    /// `a|b`
    Pair(Box<[Operand<'a>; 2]>),
}

impl Operand<'_> {
    /// The bits of a literal that is used as a `ty`.
    pub fn literal(&self, ty: Type) -> Option<u64> {
        match (self, ty.kind, ty.bits) {
            (Self::Integer(_), Kind::Float | Kind::BrainFloat, _) => None,
            (&Self::Integer(value), Kind::Predicate, _) => Some(u64::from(value != 0)),
            (&Self::Integer(value), ..) => Some(value),
            (&Self::Single(bits), Kind::Float | Kind::Bits, 32) => Some(bits.into()),
            (&Self::Double(bits), Kind::Float | Kind::Bits, 64) => Some(bits),
            (&Self::Double(bits), Kind::Float, 32) => {
                Some((f64::from_bits(bits) as f32).to_bits().into())
            }
            _ => None,
        }
    }
}
