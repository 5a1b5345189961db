//! The one list of samplers. Kernels, names, benchmarks and test suites are made from it.

/// Calls `$then! { (module, Type, "name"), … }` with every pixel sampler in [`pixel`](crate::pixel).
///
/// ```
/// macro_rules! names {
///     ($(($module:ident, $Type:ident, $name:literal)),*) => { [$($name),*] };
/// }
/// assert_eq!(cuqmc_kernels::with_pixel_samplers!(names)[0], "shifted-lattice");
/// ```
#[macro_export]
macro_rules! with_pixel_samplers {
    ($then:ident) => {
        $then! {
            (shifted_lattice, ShiftedLattice, "shifted-lattice"),
            (random_lattice, RandomLattice, "random-lattice"),
            (lfsr_lattice, LfsrLattice, "lfsr-lattice"),
            (hilbert_halton, HilbertHalton, "hilbert-halton"),
            (image_halton, ImageHalton, "image-halton"),
            (image_sobol, ImageSobol, "image-sobol"),
            (blue_sobol, BlueSobol, "blue-sobol"),
            (blue_lattice, BlueLattice, "blue-lattice"),
            (owen_sobol, OwenSobol, "owen-sobol"),
            (z_sobol, ZSobol, "z-sobol"),
            (independent, Independent, "independent")
        }
    };
}

/// Calls `$then! { (module, Type, "name"), … }` with every sequence in [`sequence`](crate::sequence).
#[macro_export]
macro_rules! with_sequences {
    ($then:ident) => {
        $then! {
            (digital_net, DigitalNet, "digital-net"),
            (prime_net, PrimeNet, "prime-net"),
            (halton, Halton, "halton"),
            (lattice, Lattice, "lattice")
        }
    };
}
