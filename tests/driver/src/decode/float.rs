//! Arithmetic on `f32` and `f64`, correctly rounded in every mode.

use super::operands::Decoder;
use crate::error::{Result, bail};
use crate::program::Operation;
use crate::ptx::Type;
use crate::rounding::{Exact, Rounding, narrow, widen};

/// A float type with the modifiers that act on its values.
#[derive(Clone, Copy)]
pub struct Float {
    pub ty: Type,
    pub rounding: Rounding,
    pub flushes: bool,
    pub saturates: bool,
}

impl Float {
    pub fn plain(ty: Type) -> Self {
        Self { ty, rounding: Rounding::NearestEven, flushes: false, saturates: false }
    }

    /// Takes `.ftz` too, which only `f32` has.
    pub fn decode(decoder: &mut Decoder, ty: Type) -> Self {
        Self { flushes: ty.is_float() && ty.bits == 32 && decoder.take("ftz"), ..Self::plain(ty) }
    }

    fn flush(self, bits: u64) -> u64 {
        if self.flushes && f32::from_bits(bits as u32).is_subnormal() {
            bits & self.ty.top_bit()
        } else {
            bits
        }
    }

    pub fn read(self, bits: u64) -> f64 {
        widen(self.ty, self.flush(bits))
    }

    pub fn write(self, value: f64) -> u64 {
        self.finish(narrow(self.ty, value, self.rounding))
    }

    pub fn write_exact(self, value: Exact) -> u64 {
        self.finish(value.round(self.ty, self.rounding))
    }

    fn finish(self, bits: u64) -> u64 {
        let bits = self.flush(bits);
        if !self.saturates {
            return bits;
        }
        let value = widen(self.ty, bits);
        narrow(self.ty, if value > 0.0 { value.min(1.0) } else { 0.0 }, self.rounding)
    }
}

/// Takes `.rn` and its like, or with the suffix "i", `.rni` and its like.
pub fn rounding(decoder: &mut Decoder, suffix: &str) -> Option<Rounding> {
    decoder.take_with(|modifier| match modifier.strip_suffix(suffix)? {
        "rn" => Some(Rounding::NearestEven),
        "rz" => Some(Rounding::TowardZero),
        "rm" => Some(Rounding::Down),
        "rp" => Some(Rounding::Up),
        _ => None,
    })
}

pub fn decode(decoder: &mut Decoder) -> Result<Operation> {
    let ty = decoder.ty("f32 f64")?;
    if decoder.name == "copysign" {
        return decoder.map(ty, [ty; 2], move |[sign, a]| sign & ty.top_bit() | a & !ty.top_bit());
    }
    if decoder.name == "testp" {
        let test: fn(f64) -> bool = match decoder.require("finite infinite number notanumber")? {
            "finite" => f64::is_finite,
            "infinite" => f64::is_infinite,
            "number" => |a| !a.is_nan(),
            _ => f64::is_nan,
        };
        return decoder.map(Type::PREDICATE, [ty], move |[a]| test(widen(ty, a)).into());
    }
    let float = Float::decode(decoder, ty);
    match decoder.name {
        "neg" => decoder.map(ty, [ty], move |[a]| float.flush(a) ^ ty.top_bit()),
        "abs" => decoder.map(ty, [ty], move |[a]| float.flush(a) & !ty.top_bit()),
        "min" | "max" => {
            let (least, keeps_nan) = (decoder.name == "min", ty.bits == 32 && decoder.take("NaN"));
            decoder.map(ty, [ty; 2], move |values| {
                let [a, b] = values.map(|bits| float.read(bits));
                float.write(match (a.is_nan(), b.is_nan()) {
                    // The total order puts -0 below +0, as PTX does.
                    (false, false) if a.total_cmp(&b).is_lt() == least => a,
                    (true, _) | (_, true) if keeps_nan => f64::NAN,
                    (false, true) => a,
                    _ => b,
                })
            })
        }
        _ => rounded(decoder, float),
    }
}

fn rounded(decoder: &mut Decoder, float: Float) -> Result<Operation> {
    let name = decoder.name;
    let mode = match (name, rounding(decoder, "")) {
        (_, Some(mode)) => mode,
        ("add" | "sub" | "mul", None) => Rounding::NearestEven,
        _ => bail!(InvalidPtx, "unknown instruction, or no rounding mode"),
    };
    let single = float.ty.bits == 32;
    let saturates =
        single && matches!(name, "add" | "sub" | "mul" | "fma" | "mad") && decoder.take("sat");
    let float = Float { rounding: mode, saturates, ..float };
    let exact = |value: f64| Exact::from(value);
    // An `f64` has so many more digits that rounding it to `f32` is harmless, except after `fma`.
    let fused = move |[a, b, c]: [f64; 3]| {
        if single { (a as f32).mul_add(b as f32, c as f32).into() } else { a.mul_add(b, c) }
    };
    match name {
        "add" => {
            apply(decoder, float, |[a, b]| a + b, move |[a, b]| Some(exact(a).plus(exact(b), mode)))
        }
        "sub" => apply(
            decoder,
            float,
            |[a, b]| a - b,
            move |[a, b]| Some(exact(a).plus(exact(-b), mode)),
        ),
        "mul" => {
            apply(decoder, float, |[a, b]| a * b, move |[a, b]| Some(exact(a).times(exact(b))))
        }
        "div" => apply(
            decoder,
            float,
            |[a, b]| a / b,
            move |[a, b]| (b != 0.0).then(|| exact(a).over(exact(b))),
        ),
        "rcp" => apply(
            decoder,
            float,
            |[a]| 1.0 / a,
            move |[a]| (a != 0.0).then(|| exact(1.0).over(exact(a))),
        ),
        "sqrt" => {
            apply(decoder, float, |[a]| a.sqrt(), move |[a]| (a > 0.0).then(|| exact(a).sqrt()))
        }
        "fma" | "mad" => apply(decoder, float, fused, move |[a, b, c]| {
            Some(exact(a).times(exact(b)).plus(exact(c), mode))
        }),
        _ => bail!(InvalidPtx, "unknown instruction"),
    }
}

/// `nearest` serves the default mode, and the special cases in which the mode does not matter.
fn apply<const N: usize>(
    decoder: &mut Decoder,
    float: Float,
    nearest: impl Fn([f64; N]) -> f64 + Send + Sync + 'static,
    exact: impl Fn([f64; N]) -> Option<Exact> + Send + Sync + 'static,
) -> Result<Operation> {
    decoder.map(float.ty, [float.ty; N], move |values| {
        let values = values.map(|bits| float.read(bits));
        let directed =
            float.rounding != Rounding::NearestEven && values.iter().all(|value| value.is_finite());
        match directed.then(|| exact(values)).flatten() {
            Some(result) => float.write_exact(result),
            None => float.write(nearest(values)),
        }
    })
}
