//! The instructions in double precision.

use anyhow::{Result, bail};

use super::arithmetic::satisfies;
use super::instruction::{Instruction, Operand, TRUE};
use super::thread::Thread;

impl Instruction {
    pub fn is_in_double_precision(&self) -> bool {
        self.name.starts_with('D') || ["F64", "RCP64H", "RSQ64H"].iter().any(|it| self.has(it))
    }
}

impl Thread<'_> {
    fn double(&self, operand: &Operand) -> Result<f64> {
        Ok(match operand {
            &Operand::Immediate(bits) => f64::from_bits(bits as u64),
            Operand::Minus(operand) => -self.double(operand)?,
            Operand::Magnitude(operand) => self.double(operand)?.abs(),
            _ => f64::from_bits(self.read_pair(operand)?),
        })
    }

    pub fn compute_double(&mut self, instruction: &Instruction) -> Result<()> {
        let modifiers: Vec<&str> = instruction.modifiers.iter().map(String::as_str).collect();
        let Some((to, sources)) = instruction.operands.split_first() else { bail!("no operand") };
        let value = match (&*instruction.name, &modifiers[..], sources) {
            ("DADD", [], [a, b]) => self.double(a)? + self.double(b)?,
            ("DMUL", [], [a, b]) => self.double(a)? * self.double(b)?,
            ("DFMA", [], [a, b, c]) => self.double(a)?.mul_add(self.double(b)?, self.double(c)?),
            ("I2F", ["F64", "U64"], [a]) => self.read_pair(a)? as f64,
            ("I2F", ["F64"] | ["F64", "U32"], [a]) => self.integer(instruction, a)? as f64,
            ("F2F", ["F64", "F32"], [a]) => self.float(a)?.into(),
            ("F2F", ["F32", "F64"], [a]) => {
                return self.write(to, &[(self.double(a)? as f32).to_bits()]);
            }
            // A first guess, from a high word to a high word.
            ("MUFU", [function], [high]) => {
                let x = f64::from_bits(u64::from(self.read(high)?) << 32);
                let guess = if *function == "RSQ64H" { x.sqrt() } else { x }.recip();
                return self.write(to, &[(guess.to_bits() >> 32) as u32]);
            }
            ("DSETP", [relation, "AND"], [Operand::Predicate(TRUE, false), a, b, other]) => {
                let order = self.double(a)?.partial_cmp(&self.double(b)?);
                return self.write(to, &[(satisfies(order, relation) & self.test(other)?).into()]);
            }
            _ => bail!("unknown instruction"),
        };
        self.write(to, &[value.to_bits() as u32, (value.to_bits() >> 32) as u32])
    }
}
