//! The instructions that touch only registers, but for those in double precision.

use std::cmp::Ordering;

use anyhow::{Result, bail, ensure};

use super::instruction::{Instruction, Operand, TRUE};
use super::thread::Thread;

/// The modifiers that are understood. `IMAD`'s `MOV`, `SHL` and `IADD` only name a special case.
fn known_modifiers(name: &str) -> &'static [&'static str] {
    match name {
        "IADD3" => &["X"],
        "IMAD" => &["U32", "WIDE", "HI", "X", "MOV", "SHL", "IADD"],
        "LEA" => &["HI", "X", "SX32"],
        "ISETP" => &["EQ", "NE", "LT", "LE", "GT", "GE", "U32", "AND", "OR", "XOR", "EX"],
        "SHF" => &["L", "R", "W", "U32", "S32", "U64", "S64", "HI"],
        "LOP3" | "PLOP3" => &["LUT"],
        "VIMNMX" | "VIMNMX3" | "VIADDMNMX" | "SGXT" => &["U32"],
        "HFMA2" => &["MMA"],
        "FLO" => &["U32", "SH"],
        "I2F" | "I2FP" => &["F32", "U32", "S32", "RZ", "RP"],
        "F2I" => &["FTZ", "U32", "TRUNC", "NTZ"],
        "MUFU" => &["RCP", "LG2", "RSQ"],
        "FSETP" => &["LT", "LE", "GT", "GE", "LTU", "GTU", "GEU", "NEU", "AND"],
        _ => &[],
    }
}

/// Each bit of the result is the bit of `table` that the inputs' bits number.
fn look_up(table: u32, [a, b, c]: [u32; 3]) -> u32 {
    let matching = |input: u32, bit: u32| if bit == 0 { !input } else { input };
    let rows = (0..8).filter(|row| table >> row & 1 == 1);
    rows.fold(0, |sum, row| {
        sum | matching(a, row & 4) & matching(b, row & 2) & matching(c, row & 1)
    })
}

fn funnel_shift(instruction: &Instruction, [low, count, high]: [u32; 3]) -> u32 {
    let width = if instruction.has("U64") || instruction.has("S64") { 64 } else { 32 };
    let count = if instruction.has("W") { count % width } else { count.min(width) };
    let both = u64::from(high) << 32 | u64::from(low);
    let both = if instruction.has("S32") || instruction.has("S64") {
        i128::from(both as i64)
    } else {
        both.into()
    };
    let shifted = if instruction.has("L") { both << count } else { both >> count };
    (shifted >> if instruction.has("HI") { 32 } else { 0 }) as u32
}

fn permute([low, selectors, high]: [u32; 3]) -> u32 {
    let bytes = (u64::from(high) << 32 | u64::from(low)).to_le_bytes();
    u32::from_le_bytes([0, 4, 8, 12].map(|shift| match selectors as usize >> shift & 15 {
        plain @ 0..8 => bytes[plain],
        sign => (bytes[sign - 8] as i8 >> 7) as u8,
    }))
}

fn to_float(instruction: &Instruction, exact: i64) -> f32 {
    let nearest = exact as f32;
    match (nearest as i64).cmp(&exact) {
        Ordering::Less if instruction.has("RP") || instruction.has("RZ") && exact < 0 => {
            nearest.next_up()
        }
        Ordering::Greater if instruction.has("RZ") && exact > 0 => nearest.next_down(),
        _ => nearest,
    }
}

/// No order means a NaN, which satisfies only the relations that end in `U`.
pub fn satisfies(order: Option<Ordering>, relation: &str) -> bool {
    match (order, relation.trim_end_matches('U')) {
        (Some(Ordering::Less), relation) => matches!(relation, "LT" | "LE" | "NE"),
        (Some(Ordering::Equal), relation) => matches!(relation, "EQ" | "LE" | "GE"),
        (Some(Ordering::Greater), relation) => matches!(relation, "GT" | "GE" | "NE"),
        (None, _) => relation.ends_with('U'),
    }
}

fn extreme(instruction: &Instruction, least: bool, values: &[u32]) -> u32 {
    let rank = |value: &u32| value ^ if instruction.has("U32") { 0 } else { 1 << 31 };
    let values = values.iter().copied();
    if least { values.min_by_key(rank) } else { values.max_by_key(rank) }.unwrap_or_default()
}

/// Splits off the predicates at the front.
fn predicates(operands: &[Operand]) -> (&[Operand], &[Operand]) {
    operands
        .split_at(operands.iter().take_while(|each| matches!(each, Operand::Predicate(..))).count())
}

impl Thread<'_> {
    fn words<const N: usize>(&self, operands: [&Operand; N]) -> Result<[u32; N]> {
        let mut words = [0; N];
        for (word, operand) in words.iter_mut().zip(operands) {
            *word = self.read(operand)?;
        }
        Ok(words)
    }

    pub fn integer(&self, instruction: &Instruction, operand: &Operand) -> Result<i64> {
        let word = self.read(operand)?;
        Ok(if instruction.has("U32") { word.into() } else { (word as i32).into() })
    }

    pub fn float(&self, operand: &Operand) -> Result<f32> {
        Ok(match operand {
            Operand::Minus(operand) => -self.float(operand)?,
            Operand::Magnitude(operand) => self.float(operand)?.abs(),
            _ => f32::from_bits(self.read(operand)?),
        })
    }

    pub fn compute(&mut self, instruction: &Instruction) -> Result<()> {
        let (name, operands) = (&*instruction.name, &instruction.operands[..]);
        if instruction.is_in_double_precision() {
            return self.compute_double(instruction);
        }
        let known = known_modifiers(name);
        ensure!(
            instruction.modifiers.iter().all(|each| known.contains(&&**each)),
            "unknown modifier"
        );
        match (name, operands) {
            ("IADD3" | "IMAD" | "LEA", [to, rest @ ..]) => self.add(instruction, to, rest),
            ("ISETP", [to, Operand::Predicate(TRUE, false), a, b, other, low @ ..]) => {
                let order = self.integer(instruction, a)?.cmp(&self.integer(instruction, b)?);
                let holds = match (&*instruction.modifiers[0], low) {
                    // The high words of a 64-bit comparison tie, so the low words decide.
                    (_, [low]) if order.is_eq() => self.test(low)?,
                    (relation, _) => satisfies(Some(order), relation),
                };
                let other = self.test(other)?;
                let either = if instruction.has("OR") { holds | other } else { holds ^ other };
                self.write(
                    to,
                    &[if instruction.has("AND") { holds & other } else { either }.into()],
                )
            }
            ("FSETP", [to, Operand::Predicate(TRUE, false), a, b, other]) => {
                let order = self.float(a)?.partial_cmp(&self.float(b)?);
                let holds = satisfies(order, &instruction.modifiers[0]);
                self.write(to, &[(holds & self.test(other)?).into()])
            }
            ("LOP3", [nonzero @ .., to, a, b, c, table, or]) => {
                let (value, or) =
                    (look_up(self.read(table)?, self.words([a, b, c])?), self.test(or)?);
                nonzero.iter().try_for_each(|flag| self.write(flag, &[value | u32::from(or)]))?;
                self.write(to, &[value])
            }
            ("PLOP3", [to, Operand::Predicate(TRUE, false), a, b, c, table, _]) => {
                let inputs = [self.test(a)?, self.test(b)?, self.test(c)?].map(u32::from);
                self.write(to, &[look_up(self.read(table)?, inputs) & 1])
            }
            ("R2P", [_, from, mask]) => {
                let [bits, mask] = self.words([from, mask])?;
                (0..TRUE)
                    .filter(|bit| mask >> bit & 1 == 1)
                    .for_each(|bit| self.predicates[bit] = bits >> bit & 1 == 1);
                Ok(())
            }
            ("CS2R", [to, Operand::Zero]) => self.write(to, &[0, 0]),
            (_, [to, sources @ ..]) => self.write(to, &[self.value(instruction, sources)?]),
            _ => bail!("unknown instruction"),
        }
    }

    /// The result of an instruction that has just one.
    fn value(&self, instruction: &Instruction, sources: &[Operand]) -> Result<u32> {
        let ones = |count: u32| !u32::MAX.unbounded_shl(count);
        Ok(match (&*instruction.name, sources) {
            ("MOV" | "S2R" | "S2UR" | "R2UR", [a]) => self.read(a)?,
            ("SEL", [a, b, first]) => self.read(if self.test(first)? { a } else { b })?,
            ("VIADD", [a, b]) => self.read(a)?.wrapping_add(self.read(b)?),
            ("VIMNMX" | "VIMNMX3", [values @ .., least]) => {
                let values = values.iter().map(|value| self.read(value));
                extreme(instruction, self.test(least)?, &values.collect::<Result<Vec<_>>>()?)
            }
            ("VIADDMNMX", [a, b, c, least]) => {
                let [a, b, c] = self.words([a, b, c])?;
                extreme(instruction, self.test(least)?, &[a.wrapping_add(b), c])
            }
            // A way to load a constant, as two halves.
            ("HFMA2", [Operand::Minus(_), Operand::Zero, high, low]) => {
                self.read(high)? << 16 | self.read(low)?
            }
            ("IABS", [a]) => (self.read(a)? as i32).unsigned_abs(),
            ("SHF", [low, count, high]) => {
                funnel_shift(instruction, self.words([low, count, high])?)
            }
            ("PRMT", [low, selectors, high]) => permute(self.words([low, selectors, high])?),
            ("BREV", [a]) => self.read(a)?.reverse_bits(),
            ("POPC", [a]) => self.read(a)?.count_ones(),
            ("FLO", [a]) if instruction.has("U32") => {
                let top = self.read(a)?.checked_ilog2();
                top.map_or(u32::MAX, |top| if instruction.has("SH") { 31 - top } else { top })
            }
            ("BMSK", [start, length]) => ones(self.read(length)?).unbounded_shl(self.read(start)?),
            ("SGXT", [a, length]) => {
                let (a, mask) = (self.read(a)?, ones(self.read(length)?));
                let negative = !instruction.has("U32") && a & mask & !(mask >> 1) != 0;
                if negative { a | !mask } else { a & mask }
            }
            (name @ ("P2R" | "P2UR"), [_, base, mask]) => {
                let predicates = &self.predicates[if name == "P2R" { 0 } else { TRUE + 1 }..];
                let bits = (0..TRUE).fold(0, |bits, bit| bits | u32::from(predicates[bit]) << bit);
                bits & self.read(mask)? | self.read(base)? & !self.read(mask)?
            }
            ("I2F" | "I2FP", [a]) => to_float(instruction, self.integer(instruction, a)?).to_bits(),
            ("F2I", [a]) if instruction.has("U32") && instruction.has("TRUNC") => {
                self.float(a)? as u32
            }
            ("FSEL", [a, b, first]) => self.float(if self.test(first)? { a } else { b })?.to_bits(),
            // The hardware's are a little less exact, which changes no branch.
            ("MUFU", [a]) if instruction.has("LG2") => self.float(a)?.log2().to_bits(),
            ("MUFU", [a]) if instruction.has("RSQ") => self.float(a)?.sqrt().recip().to_bits(),
            ("MUFU", [a]) => self.float(a)?.recip().to_bits(),
            ("FMUL", [a, b]) => (self.float(a)? * self.float(b)?).to_bits(),
            ("FADD", [a, b]) => (self.float(a)? + self.float(b)?).to_bits(),
            ("FFMA", [a, b, c]) => self.float(a)?.mul_add(self.float(b)?, self.float(c)?).to_bits(),
            _ => bail!("unknown instruction"),
        })
    }

    /// A negated term is its complement plus one, so that `-0` carries.
    fn term(&self, operand: &Operand, value: impl Fn(&Operand) -> Result<u32>) -> Result<u128> {
        Ok(match operand {
            Operand::Minus(operand) => u128::from(!value(operand)?) + 1,
            Operand::Not(operand) => (!value(operand)?).into(),
            _ => value(operand)?.into(),
        })
    }

    /// The adders: predicates before the sources take carries out, those after bring them in.
    fn add(&mut self, instruction: &Instruction, to: &Operand, rest: &[Operand]) -> Result<()> {
        let (carries_out, rest) = predicates(rest);
        let (sources, carries_in) = rest.split_at(
            rest.iter().take_while(|each| !matches!(each, Operand::Predicate(..))).count(),
        );
        let (is_wide, is_high) = (instruction.has("WIDE"), instruction.has("HI"));
        let has_pair = instruction.name == "IMAD" && (is_wide || is_high);
        let term = |operand| self.term(operand, |operand| self.read(operand));
        let mut sum = match (&*instruction.name, sources) {
            ("IADD3", [a, b, c]) => term(a)? + term(b)? + term(c)?,
            ("IMAD", [a, b, c]) => {
                let product =
                    self.integer(instruction, a)?.wrapping_mul(self.integer(instruction, b)?);
                if has_pair {
                    u128::from(product as u64) + u128::from(self.read_pair(c)?)
                } else {
                    u128::from(product as u32) + term(c)?
                }
            }
            ("LEA", [low, b, high @ .., count]) => {
                let shifted = |low: &Operand| {
                    let low = self.read(low)?;
                    let high = high
                        .first()
                        .map_or(Ok((low as i32 >> 31) as u32), |high| self.read(high))?;
                    let both = (u64::from(high) << 32 | u64::from(low)) << self.read(count)?;
                    Ok((both >> if is_high { 32 } else { 0 }) as u32)
                };
                self.term(low, shifted)? + term(b)?
            }
            _ => bail!("unknown form"),
        };
        for carry in carries_in {
            sum += u128::from(self.test(carry)?);
        }
        let carries = sum >> if has_pair { 64 } else { 32 };
        for (earlier, carry) in (0..).zip(carries_out) {
            self.write(carry, &[(carries > earlier).into()])?;
        }
        let words = [sum as u32, (sum >> 32) as u32];
        self.write(to, if is_wide { &words } else { &words[usize::from(has_pair)..][..1] })
    }
}
