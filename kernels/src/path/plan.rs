//! What a path must know of its sampler.

/// How paths may use a sampler: see [`PixelSampler::plan`](crate::pixel::PixelSampler::plan).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Plan {
    lap: u32,
    key: Option<u32>,
    is_in_place: bool,
    is_lattice: bool,
    is_folded: bool,
}

impl Plan {
    /// For a sampler that has no last dimension.
    pub const ENDLESS: Self = Self::new(1 << 31);

    /// For a sampler whose pixels are related, or that serves only part of the largest image. Its
    /// domains cannot read another pixel. They read their own pixel's first four dimensions again
    /// and again, each time with other random shifts.
    pub const IN_PLACE: Self = Self { is_in_place: true, ..Self::new(4) };

    /// For a sampler whose first `good` dimensions are about as good as its first four. A lap has
    /// the largest power of two of them, and at least 4.
    #[inline(always)]
    pub const fn new(good: u32) -> Self {
        let lap = 1 << (good | 4).ilog2();
        Self { lap, key: None, is_in_place: false, is_lattice: false, is_folded: false }
    }

    /// For a lattice, whose [smooth draws](super::Path::next2_smooth) are folded.
    #[inline(always)]
    pub const fn of_lattice(self) -> Self {
        Self { is_lattice: true, ..self }
    }

    /// For a lattice whose laps go through a vector of so many quads, and whose seed is the key of
    /// a domain.
    #[inline(always)]
    pub(crate) fn through_vector(quads: u32, key: u32) -> Self {
        Self { lap: 4 * quads.clamp(1, 1 << 29), key: Some(key), ..Self::new(4).of_lattice() }
    }

    #[inline(always)]
    pub(crate) const fn folded_if(self, fold: bool) -> Self {
        Self { is_folded: self.is_folded | fold, ..self }
    }

    /// The dimensions in a lap of the domain with this key. 0 stands for the sampler's own values.
    #[inline(always)]
    pub const fn lap(&self, key: u32) -> u32 {
        if self.is_in_place && key == 0 { Self::ENDLESS.lap } else { self.lap }
    }

    /// The sampler's seed, if that is the key of a domain.
    #[inline(always)]
    pub const fn key(&self) -> Option<u32> {
        self.key
    }

    /// Whether it is [`IN_PLACE`](Self::IN_PLACE).
    #[inline(always)]
    pub const fn is_in_place(&self) -> bool {
        self.is_in_place
    }

    /// Whether it is that [of a lattice](Self::of_lattice).
    #[inline(always)]
    pub const fn is_lattice(&self) -> bool {
        self.is_lattice
    }

    #[inline(always)]
    pub(super) const fn is_folded(&self) -> bool {
        self.is_folded
    }
}
