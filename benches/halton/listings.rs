//! The paper's radical inversion, with each of its three improvements behind a switch.
//!
//! Like the paper's listings, these wrap an index at the largest power that fits 32 bits.

/// Digits are looked up while a chunk of them fits a byte, as in the paper's `radinv3`.
const LONGEST_TABLE: u32 = 256;

/// One dimension's constants. A radix is the base, or with tables a power of it.
pub struct Listing {
    radix: Divisor,
    /// radix^0, radix^1, … as far as they fit 32 bits.
    powers: Vec<Divisor>,
    largest_power: Divisor,
    mirrored: [u8; 256],
    /// The chunks of the longest index that will be asked for.
    chunks: u32,
}

#[derive(Clone, Copy)]
struct Divisor {
    value: u32,
    /// 2^128 over the value, rounded up.
    reciprocal: u128,
}

impl Divisor {
    fn new(value: u32) -> Self {
        let reciprocal = (u128::MAX / u128::from(value)).wrapping_add(1);
        Self { value, reciprocal }
    }

    /// The quotient and the remainder.
    #[inline(always)]
    fn divide<const MULTIPLY: bool>(self, number: u32) -> (u32, u32) {
        let quotient = match MULTIPLY {
            true => ((u128::from(number) * u128::from(self.upper())) >> 64) as u32,
            false => number / self.value,
        };
        (quotient, number - quotient * self.value)
    }

    /// 2^32 times a smaller number, over the divisor.
    #[inline(always)]
    fn fraction<const MULTIPLY: bool>(self, number: u32) -> u32 {
        match MULTIPLY {
            true => (self.reciprocal.wrapping_mul(number.into()) >> 96) as u32,
            false => ((u64::from(number) << 32) / u64::from(self.value)) as u32,
        }
    }

    #[inline(always)]
    fn upper(self) -> u64 {
        (self.reciprocal >> 64) as u64 + 1
    }
}

impl Listing {
    /// The paper's `radinv_linscramble`, for a listing without tables.
    #[inline(always)]
    pub fn invert_scrambled(&self, index: u32, multiplier: u32) -> u32 {
        let (base, mut index) = (self.radix.value, index % self.largest_power.value);
        // Only the whole index is long enough to overflow the product.
        let (mut factor, mut mirrored, mut power) = (index % base, 0, 1);
        loop {
            mirrored = mirrored * base + multiplier * factor % base;
            (index, power) = (index / base, power * base);
            factor = index;
            if index == 0 {
                return ((u64::from(mirrored) << 32) / u64::from(power)) as u32;
            }
        }
    }

    pub fn new(base: u32, tables: bool, last_index: u32) -> Self {
        let width = if tables { LONGEST_TABLE.ilog(base) } else { 1 };
        let radix = base.pow(width);
        let most = u32::MAX.ilog(radix);
        let mirror = |chunk: usize| {
            let digits = (0..width).map(|at| chunk as u32 / base.pow(at) % base);
            digits.fold(0, |mirrored, digit| mirrored * base + digit) as u8
        };
        Self {
            radix: Divisor::new(radix),
            powers: (0..=most).map(|n| Divisor::new(radix.pow(n))).collect(),
            largest_power: Divisor::new(radix.pow(most)),
            mirrored: std::array::from_fn(mirror),
            chunks: most.min(last_index.ilog(radix) + 1),
        }
    }

    /// With every switch off, this is the paper's `radinv`.
    #[inline(always)]
    pub fn invert<const TABLES: bool, const MULTIPLY: bool, const UNROLL: bool>(
        &self,
        index: u32,
    ) -> u32 {
        let (_, mut index) = self.largest_power.divide::<MULTIPLY>(index);
        let (mut mirrored, mut chunks) = (0, 0);
        // Whether any digits are left.
        let mut step = || {
            let chunk;
            (index, chunk) = self.radix.divide::<MULTIPLY>(index);
            let image = match TABLES {
                true => self.mirrored[chunk as usize % 256].into(),
                false => chunk,
            };
            mirrored = mirrored * self.radix.value + image;
            chunks += 1;
            index != 0
        };
        if UNROLL {
            // Straight code for each bit of the count: nothing branches on the index.
            macro_rules! straight {
                ($($steps:literal)*) => {$(
                    if self.chunks & $steps != 0 {
                        for _ in 0..$steps {
                            step();
                        }
                    }
                )*};
            }
            straight!(1 2 4 8 16);
        } else {
            while step() {}
        }
        self.powers[chunks].fraction::<MULTIPLY>(mirrored)
    }
}
