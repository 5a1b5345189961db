//! The inverse of the normal distribution function, by Wichura's algorithm AS 241 (1988).

// Highest power first. The algorithm has a third pair for probabilities below 1.4e-11, which no
// coordinate reaches.
const CENTRE_NUMERATOR: [f64; 8] = [
    2509.0809287301227,
    33430.57558358813,
    67265.7709270087,
    45921.95393154987,
    13731.69376550946,
    1971.5909503065513,
    133.14166789178438,
    3.3871328727963665,
];
const CENTRE_DENOMINATOR: [f64; 8] = [
    5226.495278852854,
    28729.085735721943,
    39307.89580009271,
    21213.794301586597,
    5394.196021424751,
    687.1870074920579,
    42.31333070160091,
    1.0,
];
const TAIL_NUMERATOR: [f64; 8] = [
    0.0007745450142783414,
    0.022723844989269184,
    0.2417807251774506,
    1.2704582524523684,
    3.6478483247632045,
    5.769497221460691,
    4.630337846156546,
    1.4234371107496835,
];
const TAIL_DENOMINATOR: [f64; 8] = [
    1.0507500716444169e-09,
    0.0005475938084995345,
    0.015198666563616457,
    0.14810397642748008,
    0.6897673349851,
    1.6763848301838038,
    2.053191626637759,
    1.0,
];

/// The standard normal deviate at the middle of the coordinate's cell, (u + ½)·2^-32.
///
/// The middle keeps every deviate finite, within ±6.34, and makes `!u` the negative of `u`.
/// The logarithm is `libm`'s, in plain Rust, because the platforms' own differ in the last bit.
///
/// ```
/// use cuqmc_kernels::number::to_normal;
///
/// assert!((to_normal(0) + 6.337957754553789).abs() < 1e-12);
/// assert_eq!(to_normal(u32::MAX), -to_normal(0));
/// ```
#[inline]
pub fn to_normal(coordinate: u32) -> f64 {
    quantile(super::to_f64(coordinate) + (0.5 / 4_294_967_296.0 - 0.5))
}

/// The deviate that has the probability ½ + `centred` below it.
#[inline(always)]
pub(super) fn quantile(centred: f64) -> f64 {
    if centred.abs() <= 0.425 {
        let r = 0.180625 - centred * centred;
        return centred * horner(&CENTRE_NUMERATOR, r) / horner(&CENTRE_DENOMINATOR, r);
    }
    let r = libm::sqrt(-libm::log(0.5 - centred.abs())) - 1.6;
    (horner(&TAIL_NUMERATOR, r) / horner(&TAIL_DENOMINATOR, r)).copysign(centred)
}

#[inline(always)]
fn horner([highest, rest @ ..]: &[f64; 8], x: f64) -> f64 {
    rest.iter().fold(*highest, |sum, term| sum * x + term)
}
