//! IEEE 754 in integers, for the rounding modes and formats that Rust's floats lack.

use crate::ptx::{Kind, Type};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Rounding {
    NearestEven,
    TowardZero,
    Down,
    Up,
}

impl Rounding {
    pub fn to_integer(self, value: f64) -> f64 {
        match self {
            Self::NearestEven => value.round_ties_even(),
            Self::TowardZero => value.trunc(),
            Self::Down => value.floor(),
            Self::Up => value.ceil(),
        }
    }
}

/// The bits of a float type, from the top: a sign, an exponent and this many of fraction.
fn fraction_bits(ty: Type) -> u32 {
    match (ty.kind, ty.bits) {
        (Kind::BrainFloat, _) => 7,
        (_, 16) => 10,
        (_, 32) => 23,
        _ => 52,
    }
}

/// The exponent of the least subnormal number.
fn least_exponent(ty: Type) -> i32 {
    2 - (1 << (ty.bits - fraction_bits(ty) - 2)) - fraction_bits(ty) as i32
}

fn infinity(ty: Type) -> u64 {
    (ty.top_bit() - 1) >> fraction_bits(ty) << fraction_bits(ty)
}

/// Every float type fits an `f64` exactly.
pub fn widen(ty: Type, bits: u64) -> f64 {
    match ty.bits {
        64 => f64::from_bits(bits),
        32 => f32::from_bits(bits as u32).into(),
        _ => {
            let magnitude = match (bits & (ty.top_bit() - 1)).cmp(&infinity(ty)) {
                std::cmp::Ordering::Greater => f64::NAN,
                std::cmp::Ordering::Equal => f64::INFINITY,
                std::cmp::Ordering::Less => {
                    let exact = Exact::unpack(ty, bits);
                    exact.digits as f64 * 2f64.powi(exact.exponent)
                }
            };
            if bits & ty.top_bit() == 0 { magnitude } else { -magnitude }
        }
    }
}

/// Rounds to a float type. Any NaN becomes the GPU's: all ones but the sign.
pub fn narrow(ty: Type, value: f64, rounding: Rounding) -> u64 {
    match (ty.bits, rounding) {
        _ if value.is_nan() => ty.top_bit() - 1,
        (64, _) => value.to_bits(),
        (32, Rounding::NearestEven) => (value as f32).to_bits().into(),
        _ if value.is_infinite() => infinity(ty) | if value < 0.0 { ty.top_bit() } else { 0 },
        _ => Exact::from(value).round(ty, rounding),
    }
}

/// `digits` times 2 to the `exponent`.
///
/// A result that does not fit keeps many more digits than an `f64` and sets its lowest one, which
/// rounds as the true value does.
#[derive(Clone, Copy)]
pub struct Exact {
    negative: bool,
    digits: u128,
    exponent: i32,
}

impl From<f64> for Exact {
    fn from(finite: f64) -> Self {
        Self::unpack(Type { kind: Kind::Float, bits: 64 }, finite.to_bits())
    }
}

impl From<i128> for Exact {
    fn from(integer: i128) -> Self {
        Self { negative: integer < 0, digits: integer.unsigned_abs(), exponent: 0 }
    }
}

impl Exact {
    fn unpack(ty: Type, bits: u64) -> Self {
        let magnitude = bits & (ty.top_bit() - 1);
        let scale = (magnitude >> fraction_bits(ty)).saturating_sub(1);
        Self {
            negative: bits & ty.top_bit() != 0,
            digits: (magnitude - (scale << fraction_bits(ty))).into(),
            exponent: least_exponent(ty) + scale as i32,
        }
    }

    fn length(self) -> i32 {
        128 - self.digits.leading_zeros() as i32
    }

    /// The digits in units of 2 to the `exponent`.
    fn scaled_to(self, exponent: i32) -> u128 {
        let shift = exponent.abs_diff(self.exponent);
        if exponent <= self.exponent {
            return self.digits.unbounded_shl(shift);
        }
        let kept = self.digits.unbounded_shr(shift);
        kept | u128::from(kept.unbounded_shl(shift) != self.digits)
    }

    pub fn times(self, other: Self) -> Self {
        Self {
            negative: self.negative != other.negative,
            digits: self.digits * other.digits,
            exponent: self.exponent + other.exponent,
        }
    }

    /// The rounding mode decides only the sign of a zero.
    pub fn plus(self, other: Self, rounding: Rounding) -> Self {
        let nonzero = [self, other].into_iter().filter(|term| term.digits != 0);
        let exponent = nonzero.map(|term| term.exponent + term.length() - 125).max().unwrap_or(0);
        let signed =
            |term: Self| term.scaled_to(exponent) as i128 * if term.negative { -1 } else { 1 };
        let sum = signed(self) + signed(other);
        let negative = match sum {
            0 if self.negative == other.negative => self.negative,
            0 => rounding == Rounding::Down,
            _ => sum < 0,
        };
        Self { negative, digits: sum.unsigned_abs(), exponent }
    }

    pub fn over(self, nonzero: Self) -> Self {
        let exponent = self.exponent + self.length() - 126;
        let dividend = self.scaled_to(exponent);
        Self {
            negative: self.negative != nonzero.negative,
            digits: (dividend / nonzero.digits)
                | u128::from(!dividend.is_multiple_of(nonzero.digits)),
            exponent: exponent - nonzero.exponent,
        }
    }

    pub fn sqrt(self) -> Self {
        let exponent = (self.exponent + self.length() - 126) & !1;
        let square = self.scaled_to(exponent);
        let root = square.isqrt();
        Self { digits: root | u128::from(root * root != square), exponent: exponent / 2, ..self }
    }

    pub fn round(self, ty: Type, rounding: Rounding) -> u64 {
        let sign = if self.negative { ty.top_bit() } else { 0 };
        if self.digits == 0 {
            return sign;
        }
        let unit =
            (self.exponent + self.length() - 1 - fraction_bits(ty) as i32).max(least_exponent(ty));
        let quarters = self.scaled_to(unit - 2);
        let (kept, rest) = (quarters >> 2, quarters & 3);
        let away = rounding == if self.negative { Rounding::Down } else { Rounding::Up };
        let nearest = rounding == Rounding::NearestEven;
        let increment = if nearest { rest + (kept & 1) > 2 } else { away && rest != 0 };
        // The leading digit, and a carry out of it, add to the exponent field.
        let field = ((unit - least_exponent(ty)) as u128) << fraction_bits(ty);
        let largest = infinity(ty) - u64::from(!nearest && !away);
        sign | (field + kept + u128::from(increment)).min(largest.into()) as u64
    }
}
