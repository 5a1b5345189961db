//! How the tests make the tables of polynomials.

/// The polynomial that meets `function` at these places, with the lowest power first.
pub fn interpolate<const N: usize>(places: [f64; N], function: impl Fn(f64) -> f64) -> [f64; N] {
    let mut terms = places.map(function);
    // Newton's divided differences, and then their products multiplied out.
    for order in 1..N {
        for k in (order..N).rev() {
            terms[k] = (terms[k] - terms[k - 1]) / (places[k] - places[k - order]);
        }
    }
    for node in (0..N - 1).rev() {
        for k in node..N - 1 {
            terms[k] -= places[node] * terms[k + 1];
        }
    }
    terms
}
