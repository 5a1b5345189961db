//! Chooses each component modulo 3^5. The main search decides it only modulo 3^4.
//!
//! Suppose that, for two components gᵢ and gⱼ and small integers h₁ and h₂, the sum h₁·gᵢ + h₂·gⱼ
//! happens to be divisible by 3^k. Then 3^k consecutive pixels all make the same error on a wave of
//! frequency (h₁, h₂). For a large k that is a blotch which no blur removes, and another fifth
//! digit avoids it.

/// The main search already rates runs of pixels that are shorter than this.
const MIN_RUN: u32 = 3u32.pow(6);
/// The largest entry of h that is looked at.
const REACH: i32 = 6;

/// Adds 0, 1 or 2 times `modulus` to each component but the first, and returns the new modulus.
pub(super) fn add_digit(components: &mut [u32], modulus: u32) -> u32 {
    for j in 1..components.len() {
        let (earlier, low) = (&components[..j], components[j]);
        // A larger component magnifies the rounding of φ₃, so it must be better by a margin.
        let cost = |digit: u32| blotches(earlier, low + digit * modulus) * u64::from(digit + 1);
        components[j] += modulus * (0..3).min_by_key(|&digit| cost(digit)).unwrap_or(0);
    }
    3 * modulus
}

/// The cost of the blotches: for each frequency h on which a long run of pixels makes the same
/// error, the number of samples in the run divided by |h|⁴.
fn blotches(earlier: &[u32], component: u32) -> u64 {
    let mut sum = 0;
    for (a, b) in (1..=REACH).flat_map(|a| (-REACH..=REACH).map(move |b| (a, b))) {
        let products =
            earlier.iter().map(|&other| (a * other as i32 + b * component as i32).unsigned_abs());
        for product in products.filter(|product| product % MIN_RUN == 0) {
            let pixels = (6..=12).map(|k| 3u32.pow(k)).take_while(|run| product % run == 0).last();
            let samples = u64::from(pixels.unwrap_or(MIN_RUN)) << product.trailing_zeros().min(8);
            sum += samples * 1024 / (a * a + b * b).pow(2) as u64;
        }
    }
    sum
}
