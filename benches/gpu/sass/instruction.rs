//! One line of disassembly.

use cuqmc::half::f16;

/// General registers come first, then the uniform ones.
pub const REGISTERS: usize = 256 + 64;
const ZERO: usize = 255;
/// `P0` to `PT`, then `UP0` to `UPT`.
pub const PREDICATES: usize = 16;
pub const TRUE: usize = 7;

pub struct Instruction {
    pub text: String,
    pub guard: Option<Operand>,
    /// Without the `U` of the uniform variants, which compute the same for one thread.
    pub name: String,
    pub modifiers: Vec<String>,
    pub operands: Vec<Operand>,
}

#[derive(Clone, Debug)]
pub enum Operand {
    Zero,
    Register(usize),
    /// With whether it is negated.
    Predicate(usize, bool),
    Immediate(i64),
    /// `c[bank][terms]`
    Constant(usize, Vec<Operand>),
    /// `[terms]`
    Memory(Vec<Operand>),
    /// `R2.64`
    Pair(Box<Operand>),
    /// `R2.B1`
    Byte(Box<Operand>, u32),
    Minus(Box<Operand>),
    Not(Box<Operand>),
    /// `|R2|`
    Magnitude(Box<Operand>),
    /// A label, a special register, or something that is an error to execute.
    Name(String),
}

impl Instruction {
    /// Parses anything: what is not understood matters only if it is executed.
    pub fn parse(text: &str) -> Self {
        let text = text.split("(*").next().unwrap_or(text).trim_end_matches([' ', ';']);
        let mut words = text.split([' ', ',']).filter(|word| !word.is_empty()).peekable();
        let guard = words.next_if(|word| word.starts_with('@')).map(|word| operand(&word[1..], ""));
        let mut opcode = words.next().unwrap_or_default().split('.').map(str::to_owned);
        let name = opcode.next().unwrap_or_default().trim_start_matches('U').to_owned();
        let operands = words.map(|word| operand(word, &name)).collect();
        Self { text: text.to_owned(), guard, name, modifiers: opcode.collect(), operands }
    }

    pub fn has(&self, modifier: &str) -> bool {
        self.modifiers.iter().any(|each| each == modifier)
    }
}

/// Whether a number is a float depends on the instruction's name.
fn operand(word: &str, name: &str) -> Operand {
    let word = word.replace(".reuse", "");
    let float = match name {
        "FMUL" | "FADD" | "FFMA" | "FSEL" | "FSETP" => {
            word.parse().ok().map(|x: f32| x.to_bits().into())
        }
        "DMUL" | "DADD" | "DFMA" | "DSETP" => word.parse().ok().map(|x: f64| x.to_bits() as i64),
        "HFMA2" => word.parse().ok().map(|x| f16::from_f64(x).to_bits().into()),
        _ => None,
    };
    let parsed = float.map(Operand::Immediate).or_else(|| term(&word));
    parsed.unwrap_or_else(|| Operand::Name(word.trim_matches(['`', '(', ')']).to_owned()))
}

fn term(word: &str) -> Option<Operand> {
    let inner = |word| term(word).map(Box::new);
    let terms = |sum: &str| sum.strip_suffix(']')?.split('+').map(term).collect::<Option<Vec<_>>>();
    let hexadecimal = |digits| i64::from_str_radix(digits, 16).ok();
    Some(if let Some(digits) = word.strip_prefix("0x") {
        Operand::Immediate(hexadecimal(digits)?)
    } else if let Some(digits) = word.strip_prefix("-0x") {
        Operand::Immediate(-hexadecimal(digits)?)
    } else if let Some(rest) = word.strip_prefix('-') {
        Operand::Minus(inner(rest)?)
    } else if let Some(rest) = word.strip_prefix('|') {
        Operand::Magnitude(inner(rest.strip_suffix('|')?)?)
    } else if let Some(rest) = word.strip_prefix('~') {
        Operand::Not(inner(rest)?)
    } else if let Some(rest) = word.strip_prefix("c[0x") {
        let (bank, sum) = rest.split_once("][")?;
        Operand::Constant(hexadecimal(bank)? as usize, terms(sum)?)
    } else if let Some(rest) = word.strip_prefix("desc[") {
        // The descriptor only says how to cache.
        term(rest.split_once(']')?.1)?
    } else if let Some(sum) = word.strip_prefix('[') {
        Operand::Memory(terms(sum)?)
    } else if let Some((register, suffix)) = word.split_once('.') {
        match suffix {
            "64" => Operand::Pair(inner(register)?),
            "U32" => term(register)?,
            _ => Operand::Byte(inner(register)?, suffix.strip_prefix('B')?.parse().ok()?),
        }
    } else {
        register(word)?
    })
}

fn register(word: &str) -> Option<Operand> {
    let (negated, word) = word.strip_prefix('!').map_or((false, word), |rest| (true, rest));
    let (uniform, word) = word.strip_prefix('U').map_or((0, word), |rest| (1, rest));
    Some(match word.split_at_checked(1)? {
        ("R", "Z") | ("S", "RZ") => Operand::Zero,
        ("R", number) => Operand::Register(uniform * (ZERO + 1) + number.parse::<usize>().ok()?),
        ("P", "T") => Operand::Predicate(TRUE, negated),
        ("P", number) => {
            Operand::Predicate(uniform * (TRUE + 1) + number.parse::<usize>().ok()?, negated)
        }
        _ => return None,
    })
}
