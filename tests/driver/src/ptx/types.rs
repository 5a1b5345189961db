//! PTX's scalar types.
//!
//! Every value is held in a `u64` whose bits above its type's width mean nothing.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Bits,
    Unsigned,
    Signed,
    Float,
    BrainFloat,
    Predicate,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Type {
    pub kind: Kind,
    pub bits: u32,
}

impl Type {
    pub const PREDICATE: Self = Self { kind: Kind::Predicate, bits: 1 };
    pub const U32: Self = Self { kind: Kind::Unsigned, bits: 32 };
    pub const U64: Self = Self { kind: Kind::Unsigned, bits: 64 };

    pub fn parse(name: &str) -> Option<Self> {
        let (kind, bits) = match name {
            "pred" => return Some(Self::PREDICATE),
            "bf16" => (Kind::BrainFloat, "16"),
            "f16" | "f32" | "f64" => (Kind::Float, &name[1..]),
            _ => match name.split_at_checked(1)? {
                ("b", bits) => (Kind::Bits, bits),
                ("u", bits) => (Kind::Unsigned, bits),
                ("s", bits) => (Kind::Signed, bits),
                _ => return None,
            },
        };
        let bits = bits.parse().ok().filter(|bits| [8, 16, 32, 64].contains(bits))?;
        Some(Self { kind, bits })
    }

    pub fn with_bits(self, bits: u32) -> Self {
        Self { bits, ..self }
    }

    pub fn size(self) -> usize {
        self.bits as usize / 8
    }

    pub fn is_float(self) -> bool {
        matches!(self.kind, Kind::Float | Kind::BrainFloat)
    }

    pub fn is_signed(self) -> bool {
        self.kind == Kind::Signed
    }

    pub fn mask(self) -> u64 {
        u64::MAX >> (64 - self.bits)
    }

    pub fn top_bit(self) -> u64 {
        1 << (self.bits - 1)
    }

    /// Maps values to unsigned numbers in the same order.
    pub fn rank(self, value: u64) -> u64 {
        (value & self.mask()) ^ if self.is_signed() { self.top_bit() } else { 0 }
    }

    /// Extends to 64 bits, with the sign if there is one.
    pub fn extend(self, value: u64) -> u64 {
        self.rank(value).wrapping_sub(self.rank(0))
    }

    /// The integer that a value stands for.
    pub fn integer(self, value: u64) -> i128 {
        i128::from(self.rank(value)) - i128::from(self.rank(0))
    }

    pub fn saturate(self, value: i128) -> u64 {
        let least = -i128::from(self.rank(0));
        value.clamp(least, least + i128::from(self.mask())) as u64
    }
}
