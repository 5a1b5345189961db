//! The options of a request, as a struct that can grow.

use std::ffi::c_char;
use std::path::Path;

use cuqmc::generator::Generator;
use cuqmc::tiles::Tiles;
use cuqmc::{Error, Family, Layout, Request, RequestBuilder, Result, Scramble};

use crate::pointer::{self, text};
use crate::status::require;

/// What to compute. Start from all zeros: zero or null is each field's default. An option that
/// the sampler would ignore is refused.
///
/// Later versions add fields only at the end, so programs need not be compiled again.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Options {
    /// A pixel sampler's name. The default is "shifted-lattice".
    pub sampler: *const c_char,
    /// Instead of a pixel sampler: "sobol", "halton", "lattice" or "net".
    pub sequence: *const c_char,
    /// Nets: "xor", "matrix", "owen". Lattices: "shift". Halton: "linear", "faure", "permute".
    pub scramble: *const c_char,
    /// The name or the file of another generator vector, or of other matrices.
    pub generator: *const c_char,
    /// The file of other tiles for a blue-noise sampler.
    pub tiles: *const c_char,
    /// The seed, if `seeded` is set.
    pub seed: u64,
    /// The first sample of each pixel, or the first point.
    pub start: u64,
    /// The samples a pixel, or the points. Required.
    pub count: u64,
    /// The first dimension.
    pub first_dimension: u32,
    /// The dimensions of each sample. Required.
    pub dimensions: u32,
    /// The image's width, up to 32768. Pixel samplers require it.
    pub width: u32,
    /// The image's height, likewise.
    pub height: u32,
    /// Only these pixels: x, y, width and height. The default is the whole image.
    pub window: [u32; 4],
    /// The samples a pixel that "z-sobol" and "hilbert-halton" plan for. The default is `count`.
    pub declared_count: u32,
    /// The random lattices that each pixel interleaves. The default is 1.
    pub instances: u32,
    /// Only this one, from 0, of a sequence's `parts`.
    pub part: u32,
    /// The number of disjoint parts, each of low discrepancy. The default is not to split.
    pub parts: u32,
    /// The prime base of the random matrices of "net". The default is 2.
    pub base: u32,
    /// Not zero to randomise by `seed`. A sequence then takes its usual scramble.
    pub seeded: u32,
    /// Not zero to apply the tent map.
    pub fold: u32,
    /// Not zero for standard normal deviates.
    pub normal: u32,
    /// Not zero to list a sequence's points in Gray order, as scipy and cuRAND do.
    pub gray_order: u32,
    /// Not zero for the shape (count, dimensions, height, width), or (dimensions, count), instead
    /// of (height, width, count, dimensions), or (count, dimensions).
    pub planes: u32,
}

// The struct must end with a field: padding need not be zero, so it could never become one.
const _: () = assert!(size_of::<Options>() == std::mem::offset_of!(Options, planes) + 4);

impl Options {
    /// Stops a wrong size from being read to its end.
    const LARGEST_SIZE: usize = 4096;

    /// Reads the caller's struct, which may be a later version's if what that adds is zero. A
    /// version that adds fields must go on taking this one's size, and read the rest as zero.
    pub(crate) unsafe fn read(options: *const Self, size: usize) -> Result<Self> {
        pointer::check(options, "options")?;
        let known = size_of::<Self>();
        require!(
            (known..=Self::LARGEST_SIZE).contains(&size),
            "`options_size` is {size}; pass sizeof(cuqmc_options), which is {known}"
        );
        // SAFETY: the caller vouches for `size` bytes.
        let (options, added) = unsafe {
            let added = std::slice::from_raw_parts(options.add(1).cast::<u8>(), size - known);
            (*options, added)
        };
        require!(
            added.iter().all(|&byte| byte == 0),
            "an option is set that cuqmc {} does not know; update the library",
            env!("CARGO_PKG_VERSION")
        );
        Ok(options)
    }

    /// The texts are null or C strings.
    pub(crate) unsafe fn build(&self) -> Result<Request> {
        // SAFETY: the caller vouches for them.
        let (sampler, sequence, scramble, generator, tiles) = unsafe {
            (
                text(self.sampler, "sampler")?,
                text(self.sequence, "sequence")?,
                text(self.scramble, "scramble")?,
                text(self.generator, "generator")?,
                text(self.tiles, "tiles")?,
            )
        };
        let family = sequence.map(str::parse).transpose()?;
        let mut builder = self.with_numbers(self.subject(sampler, family)?)?;
        if let Some(name) = scramble {
            builder = builder.scramble(scramble_named(name)?);
        }
        if let Some(generator) = self.generator(generator, family)? {
            builder = builder.generator(generator);
        }
        if let Some(path) = tiles {
            let tiles = Tiles::read(path).map_err(|error| Error::Invalid(error.to_string()))?;
            builder = builder.tiles(tiles);
        }
        builder.build()
    }

    fn subject(&self, sampler: Option<&str>, family: Option<Family>) -> Result<RequestBuilder> {
        let Some(family) = family else {
            let sampler = sampler.map(str::parse).transpose()?.unwrap_or_default();
            return Ok(Request::pixels(sampler).size(self.width, self.height));
        };
        require!(
            sampler.is_none() && (self.width, self.height) == (0, 0),
            "the sequence {family} has no pixels; leave `sampler`, `width` and `height` out"
        );
        Ok(Request::points(family))
    }

    fn with_numbers(&self, builder: RequestBuilder) -> Result<RequestBuilder> {
        require!(
            self.seeded != 0 || self.seed == 0,
            "`seed` is {}, and would be ignored; set `seeded` too",
            self.seed
        );
        let layout = match self.planes {
            0 => Layout::Pixel,
            _ => Layout::Plane,
        };
        let mut builder = builder
            .start(self.start)
            .count(self.count)
            .first_dimension(self.first_dimension)
            .dimensions(self.dimensions)
            .fold(self.fold != 0)
            .normal(self.normal != 0)
            .gray_order(self.gray_order != 0)
            .layout(layout);
        if let Some(seed) = self.seed() {
            builder = builder.seed(seed);
        }
        if self.window != [0; 4] {
            let [x, y, width, height] = self.window;
            builder = builder.window(x, y, width, height);
        }
        if self.declared_count != 0 {
            builder = builder.declared_count(self.declared_count);
        }
        if self.instances != 0 {
            builder = builder.instances(self.instances);
        }
        if (self.part, self.parts) != (0, 0) {
            builder = builder.part(self.part, self.parts);
        }
        Ok(builder)
    }

    fn seed(&self) -> Option<u64> {
        (self.seeded != 0).then_some(self.seed)
    }

    /// A part leaves out dimension 0, which chooses it.
    pub(crate) fn skipped_dimensions(&self) -> u32 {
        (self.parts != 0).into()
    }

    fn generator(&self, name: Option<&str>, family: Option<Family>) -> Result<Option<Generator>> {
        let end = self.first_dimension.saturating_add(self.dimensions);
        let dimensions = end.saturating_add(self.skipped_dimensions()) as usize;
        if self.base != 0 {
            require!(
                family == Some(Family::Net) && name.is_none(),
                "`base` is for random matrices; use it with the sequence net and no generator"
            );
            let net = Generator::random_net(self.base, dimensions, self.seed())?;
            return Ok(Some(net));
        }
        let Some(name) = name else { return Ok(None) };
        if Generator::NAMES.contains(&name) {
            return Ok(Some(Generator::named(name, dimensions, self.seed())?));
        }
        require!(
            Path::new(name).exists(),
            "`{name}` is neither a file nor a generator; the names are {}",
            Generator::NAMES.join(", ")
        );
        Ok(Some(Generator::read(name)?))
    }
}

fn scramble_named(name: &str) -> Result<Scramble> {
    let found = Scramble::ALL.iter().find(|each| each.name() == name);
    found.copied().ok_or_else(|| {
        let names: Vec<_> = Scramble::ALL.iter().map(|each| each.name()).collect();
        let names = names.join(", ");
        Error::Invalid(format!("no scramble is called `{name}`; the names are {names}"))
    })
}
