//! A function's lowest and highest values. They are the same in whatever order they come.

/// One value of a function, and which point gave it.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub(in crate::integrate) struct Sample {
    pub value: f64,
    pub replicate: u32,
    pub position: u64,
}

/// The values that are kept at each end.
pub(in crate::integrate) const KEPT: usize = 65;

/// The largest values, in falling order. Places that none has reached yet hold −∞.
pub(in crate::integrate) type Largest = [f64; KEPT];

#[derive(Clone, Copy, Debug)]
pub(in crate::integrate) struct Extremes {
    /// Of equal values the earliest point counts.
    pub lowest: Sample,
    pub highest: Sample,
    /// Those of the negated function, and of the function itself.
    pub largest: [Largest; 2],
}

impl Extremes {
    /// Those of no values at all.
    pub const NONE: Self = {
        let (replicate, position) = (u32::MAX, u64::MAX);
        Self {
            lowest: Sample { value: f64::INFINITY, replicate, position },
            highest: Sample { value: f64::NEG_INFINITY, replicate, position },
            largest: [[f64::NEG_INFINITY; KEPT]; 2],
        }
    };

    /// The highest value less the lowest. It is negative if there are none.
    pub fn range(&self) -> f64 {
        self.highest.value - self.lowest.value
    }

    /// `other` must be of other points.
    pub fn merge(&mut self, other: &Self) {
        let negated = |sample: Sample| Sample { value: -sample.value, ..sample };
        if other.lowest < self.lowest {
            self.lowest = other.lowest;
        }
        if negated(other.highest) < negated(self.highest) {
            self.highest = other.highest;
        }
        for (largest, others) in self.largest.iter_mut().zip(&other.largest) {
            others.iter().for_each(|&value| insert(largest, value));
        }
    }

    /// Takes in finite values from the position `first` on, which follow all that it has seen.
    #[inline(always)]
    pub fn add_all(&mut self, values: &[f64], replicate: u32, first: u64) {
        for (block, values) in (0..).zip(values.chunks(64)) {
            let (low, high) = (-self.largest[0][KEPT - 1], self.largest[1][KEPT - 1]);
            let is_kept = |value: f64| u64::from(value < low) | u64::from(value > high);
            // With no early exit this vectorises, and few blocks hold a value to keep.
            if values.iter().fold(0, |any, &value| any | is_kept(value)) == 0 {
                continue;
            }
            let mut kept =
                (0..).zip(values).fold(0, |all, (at, &value)| all | is_kept(value) << at);
            while kept != 0 {
                let at = kept.trailing_zeros();
                let position = first + 64 * block + u64::from(at);
                self.add(Sample { value: values[at as usize], replicate, position });
                kept &= kept - 1;
            }
        }
    }

    /// It must follow all that it has seen.
    #[inline(always)]
    pub fn add(&mut self, sample: Sample) {
        if sample.value < self.lowest.value {
            self.lowest = sample;
        }
        if sample.value > self.highest.value {
            self.highest = sample;
        }
        insert(&mut self.largest[0], -sample.value);
        insert(&mut self.largest[1], sample.value);
    }
}

#[inline(always)]
fn insert(largest: &mut Largest, value: f64) {
    if value > largest[KEPT - 1] {
        let place = largest.iter().filter(|&&kept| kept >= value).count();
        largest.copy_within(place..KEPT - 1, place + 1);
        largest[place] = value;
    }
}
