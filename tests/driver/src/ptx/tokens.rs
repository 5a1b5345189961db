//! Splits PTX into words and marks, and reads operands from them.

use super::Operand;
use crate::error::{Result, bail, ensure, error};

pub struct Tokens<'a> {
    /// The next token, or "" at the end.
    pub next: &'a str,
    /// The line of the last token that was taken.
    pub line: u32,
    next_line: u32,
    rest: &'a str,
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str) -> Self {
        let mut tokens = Self { next: "", line: 1, next_line: 1, rest: text };
        tokens.take();
        tokens
    }

    pub fn take(&mut self) -> &'a str {
        self.line = self.next_line;
        self.skip_blanks();
        let (token, rest) = self.rest.split_at(token_length(self.rest));
        self.rest = rest;
        std::mem::replace(&mut self.next, token)
    }

    fn skip_blanks(&mut self) {
        loop {
            let length = match self.rest.as_bytes() {
                [b'/', b'/', ..] => self.rest.find('\n').unwrap_or(self.rest.len()),
                [b'/', b'*', ..] => self.rest.find("*/").map_or(self.rest.len(), |end| end + 2),
                [blank, ..] if blank.is_ascii_whitespace() => 1,
                _ => return,
            };
            let (skipped, rest) = self.rest.split_at(length);
            self.next_line += skipped.bytes().filter(|&byte| byte == b'\n').count() as u32;
            self.rest = rest;
        }
    }

    /// For the directives that end with their line, not with a semicolon.
    pub fn skip_line(&mut self) {
        let line = self.line;
        while !self.next.is_empty() && self.next_line == line {
            self.take();
        }
    }

    pub fn skip_past(&mut self, token: &str) -> Result {
        while !self.eat(token) {
            ensure!(!self.take().is_empty(), InvalidPtx, "the text ends before `{token}`");
        }
        Ok(())
    }

    pub fn eat(&mut self, token: &str) -> bool {
        let found = self.next == token;
        if found {
            self.take();
        }
        found
    }

    pub fn expect(&mut self, token: &str) -> Result {
        ensure!(self.eat(token), InvalidPtx, "expected `{token}`, found `{}`", self.next);
        Ok(())
    }

    pub fn name(&mut self) -> Result<&'a str> {
        let token = self.take();
        let starts_well = token.starts_with(|c: char| c.is_ascii_alphabetic() || "_$%".contains(c));
        ensure!(starts_well, InvalidPtx, "expected a name, found `{token}`");
        Ok(token)
    }

    pub fn integer(&mut self) -> Result<u64> {
        match self.operand()? {
            Operand::Integer(value) => Ok(value),
            other => bail!(InvalidPtx, "expected an integer, found {other:?}"),
        }
    }

    /// Items between commas, up to and including `end`.
    pub fn list<T>(
        &mut self,
        end: &str,
        mut item: impl FnMut(&mut Self) -> Result<T>,
    ) -> Result<Vec<T>> {
        let mut items = Vec::new();
        while !self.eat(end) {
            if !items.is_empty() {
                self.expect(",")?;
            }
            items.push(item(self)?);
        }
        Ok(items)
    }

    /// An optional `+4` or `+-4`.
    pub fn offset(&mut self) -> Result<u64> {
        if self.eat("+") { self.integer() } else { Ok(0) }
    }

    pub fn operand(&mut self) -> Result<Operand<'a>> {
        if self.next.starts_with(|c: char| c.is_ascii_digit()) {
            let token = self.take();
            return number(token).ok_or_else(|| error!(InvalidPtx, "`{token}` is not a number"));
        }
        Ok(if self.eat("-") {
            match self.operand()? {
                Operand::Integer(value) => Operand::Integer(value.wrapping_neg()),
                Operand::Double(bits) => Operand::Double(bits ^ 1 << 63),
                other => bail!(InvalidPtx, "cannot negate {other:?}"),
            }
        } else if self.eat("!") {
            Operand::Not(self.name()?)
        } else if self.eat("{") {
            Operand::Vector(self.list("}", Self::operand)?)
        } else if self.eat("(") {
            Operand::List(self.list(")", Self::operand)?)
        } else if self.eat("[") {
            let address = self.operand()?;
            self.expect("]")?;
            Operand::Address(Box::new(address))
        } else {
            let name = Operand::Name(self.name()?, self.offset()?);
            if self.eat("|") { Operand::Pair(Box::new([name, self.operand()?])) } else { name }
        })
    }
}

fn token_length(text: &str) -> usize {
    let in_word = |byte: u8| byte.is_ascii_alphanumeric() || b"_$%".contains(&byte);
    let bytes = text.as_bytes();
    match bytes {
        [] => 0,
        [b'"', ..] => text[1..].find('"').map_or(text.len(), |end| end + 2),
        // Directives may touch, as in `.reg.pred`, whereas an opcode keeps its modifiers.
        [b'.', rest @ ..] => 1 + rest.iter().take_while(|&&byte| in_word(byte)).count(),
        &[first, ..] if in_word(first) => {
            let mut length = 1;
            loop {
                length += match bytes[length..] {
                    [b':', b':', ..] => 2,
                    [byte, ..] if in_word(byte) || byte == b'.' => 1,
                    _ => return length,
                };
            }
        }
        _ => text.chars().next().map_or(0, char::len_utf8),
    }
}

fn number(token: &str) -> Option<Operand<'static>> {
    let token = token.trim_end_matches('U');
    let integer = |digits, radix| u64::from_str_radix(digits, radix).ok();
    match token.split_at_checked(2) {
        Some(("0f" | "0F", digits)) if digits.len() == 8 => {
            Some(Operand::Single(integer(digits, 16)? as u32))
        }
        Some(("0d" | "0D", digits)) if digits.len() == 16 => {
            integer(digits, 16).map(Operand::Double)
        }
        Some(("0x" | "0X", digits)) => integer(digits, 16).map(Operand::Integer),
        Some(("0b" | "0B", digits)) => integer(digits, 2).map(Operand::Integer),
        _ if token.contains('.') => Some(Operand::Double(token.parse::<f64>().ok()?.to_bits())),
        _ => integer(token, if token.starts_with('0') { 8 } else { 10 }).map(Operand::Integer),
    }
}
