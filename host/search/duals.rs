//! Keeps the points of three or four nearby dimensions from lying on a few planes.
//!
//! An integer vector h is *dual* to a lattice of n points if h·g ≡ 0 (mod n). All points then lie
//! on parallel planes, 1/|h| apart, so a short h leaves wide gaps. The weighted error can overlook
//! such a vector where the blur hides it, so short ones are ruled out instead.

/// Within `span` consecutive dimensions, h is short at n points if |h|⁴·`slack` ≤ n.
struct Rule {
    span: usize,
    slack: u32,
}

/// About one candidate in eight passes all of these rules.
const RULES: [Rule; 2] = [Rule { span: 4, slack: 16 }, Rule { span: 8, slack: 128 }];
/// The most entries of h that are not zero.
const ENTRIES: usize = 4;
/// The dimensions that a new pair's rules reach: itself, and the seven before it.
const WINDOW: usize = 9;

/// The short vectors that end in a new pair, up to their sign.
pub(super) struct ShortVectors {
    bits: u32,
    /// Entry 0 belongs to the pair's second dimension, and later entries to earlier dimensions.
    /// Beside each vector is the least m for which it is short at 2^m points.
    vectors: Vec<([i8; WINDOW], u32)>,
}

impl ShortVectors {
    /// For up to 2^`bits` points.
    pub fn new(bits: u32) -> Self {
        let mut all = Self { bits, vectors: Vec::new() };
        all.extend([0; WINDOW], 0);
        all
    }

    /// Adds every short vector that has further entries than `h`, from `place` on.
    fn extend(&mut self, h: [i8; WINDOW], place: usize) {
        let entries = h.iter().filter(|&&entry| entry != 0).count();
        let (places, signs): (_, &[i8]) = match entries {
            0 => (0..2, &[1]),
            ENTRIES => return,
            _ => (place..WINDOW, &[1, -1]),
        };
        for place in places {
            for (sign, size) in signs.iter().flat_map(|sign| (1..=8).map(move |size| (sign, size)))
            {
                let mut longer = h;
                longer[place] = sign * size;
                let Some(bits) = short_from(&longer).filter(|&bits| bits <= self.bits) else {
                    continue;
                };
                // Components are odd, so h·g can be 0 modulo 2^m only if h's entries have an even
                // sum. A vector within one pair is skipped too, as it depends only on the pair's
                // ratio.
                if place >= 2 && longer.iter().sum::<i8>() % 2 == 0 {
                    self.vectors.push((longer, bits));
                }
                self.extend(longer, place + 1);
            }
        }
    }

    /// For each g modulo 2^bits, the flaw of the pair (g, g·`ratio`) when it follows the components
    /// `earlier`. The flaw is the largest m for which 2^m points have a short dual vector, or 0 if
    /// none has.
    pub fn flaws(&self, earlier: &[u32], ratio: u32) -> Vec<u32> {
        let times = |entry: i8, component: u32| component.wrapping_mul(entry as u32);
        let mut flaws = vec![0; 1 << self.bits];
        for (h, fewest) in &self.vectors {
            if h.iter().skip(2 + earlier.len()).any(|&entry| entry != 0) {
                continue;
            }
            let terms = h[2..].iter().zip(earlier.iter().rev());
            let rest = terms
                .fold(0u32, |sum, (&entry, &component)| sum.wrapping_sub(times(entry, component)));
            let factor = times(h[0], ratio).wrapping_add(h[1] as u32);
            for bits in *fewest..=self.bits {
                for g in solutions(factor, rest, bits, self.bits) {
                    flaws[g] = flaws[g].max(bits);
                }
            }
        }
        flaws
    }
}

/// The least m for which `h` is short at 2^m points, if a rule reaches it.
fn short_from(h: &[i8; WINDOW]) -> Option<u32> {
    let span =
        h.iter().rposition(|&entry| entry != 0)? - h.iter().position(|&entry| entry != 0)? + 1;
    let rule = RULES.iter().find(|rule| span <= rule.span)?;
    let squared: u32 = h.iter().map(|entry| u32::from(entry.unsigned_abs()).pow(2)).sum();
    Some((squared * squared * rule.slack).next_power_of_two().ilog2())
}

/// The g below 2^`limit` with `factor`·g ≡ `rest` (mod 2^`bits`).
fn solutions(factor: u32, rest: u32, bits: u32, limit: u32) -> impl Iterator<Item = usize> {
    let twos = factor.trailing_zeros().min(bits);
    let period = 1 << (bits - twos);
    let first = (rest >> twos).wrapping_mul(inverse(factor >> twos)) as usize % period;
    let end = if rest.trailing_zeros() >= twos { 1 << limit } else { 0 };
    (first..end).step_by(period)
}

/// The inverse of an odd number modulo 2^24, by Newton's method.
fn inverse(odd: u32) -> u32 {
    (0..3).fold(odd, |x, _| x.wrapping_mul(2u32.wrapping_sub(odd.wrapping_mul(x))))
}
