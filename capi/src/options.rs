//! The options of a request, as a struct that can grow.

use std::ffi::c_char;

use cuqmc::Order;
use cuqmc::internal::AnySampler;
use cuqmc::{Family, Layout, Request, RequestBuilder, Result};

use crate::pointer::{self, text};
use crate::status::require;

/// What to compute. Start from all zeros: zero or null is each field's default. An option that
/// the sampler would ignore is refused, or gives a warning: see `cuqmc_request_warning`.
///
/// Later versions add fields only at the end, so programs need not be compiled again.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Options {
    /// A pixel sampler's name. The default is "shifted-lattice".
    pub sampler: *const c_char,
    /// Instead of a pixel sampler: "sobol", "halton", "lattice" or "net".
    pub sequence: *const c_char,
    /// Nets: "owen", "xor", "matrix". Lattices: "shift". Halton: "permute", "linear", "faure".
    /// The first of each is the default, and "none" gives the textbook's points.
    pub scramble: *const c_char,
    /// Another generator vector or other matrices: "kuo", "render", "lfsr", "polynomial",
    /// "random", "sobol", or the path of a file.
    pub generator: *const c_char,
    /// The file of other tiles for a blue-noise sampler.
    pub tiles: *const c_char,
    /// The seed, if `seeded` is set.
    pub seed: u64,
    /// The first sample of each pixel, or the first point.
    pub start: u64,
    /// The number of samples per pixel, or of points. Required.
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
    /// The samples per pixel that "z-sobol" and "hilbert-halton" plan for. The default is `count`.
    /// With a `start` above 0 they need it, and other samplers refuse it.
    pub declared_count: u32,
    /// The random lattices that each pixel interleaves. The default is 1.
    pub instances: u32,
    /// Only this one, from 0, of a sequence's `parts`.
    pub part: u32,
    /// The number of disjoint parts, each of low discrepancy. The default is not to split.
    pub parts: u32,
    /// The prime base of the random matrices of "net", which is 2 by default, or of the matrices
    /// in a file that does not state it.
    pub base: u32,
    /// Not zero to randomise by `seed`. Otherwise a sequence takes seed 0.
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
    /// The file of Halton's digit permutations, one line per dimension, as in "0 3 2 1 4".
    pub permutations: *const c_char,
    /// Not null for the dimensions of each sample's path, in the domain with these keys, outermost
    /// first. With a `domain_length` of 0, that is the path itself.
    pub domain: *const u32,
    /// The number of keys in `domain`, up to 65536.
    pub domain_length: usize,
    /// Not zero for fast normal deviates, as `float` only. They are within 4 units in the last
    /// place of those of `normal`.
    pub fast_normal: u32,
    /// For "sobol" and "net": the order, 1 to 8, of a net for smooth functions. Each of its
    /// dimensions interlaces the digits of that many dimensions. The default is 1.
    pub interlace: u32,
}

// The struct must end with a field: padding need not be zero, so it could never become one.
const _: () = assert!(size_of::<Options>() == std::mem::offset_of!(Options, interlace) + 4);

impl Options {
    /// Stops a wrong size from being read to its end.
    const LARGEST_SIZE: usize = 4096;

    /// The least size: that of the fields which a program cannot leave out.
    const FIRST_SIZE: usize = std::mem::offset_of!(Self, permutations);

    /// Reads the caller's struct. What an earlier version's lacks is zero, and what a later
    /// version's adds must be.
    pub(crate) unsafe fn read(options: *const Self, size: usize) -> Result<Self> {
        pointer::check(options, "options")?;
        let known = size_of::<Self>();
        require!(
            (Self::FIRST_SIZE..=Self::LARGEST_SIZE).contains(&size),
            "`options_size` is {size}; pass sizeof(cuqmc_options), which is {known}"
        );
        // SAFETY: the caller vouches for `size` bytes, and all zeros is a value of every field.
        let (options, added) = unsafe {
            let bytes = std::slice::from_raw_parts(options.cast::<u8>(), size);
            let (shared, added) =
                bytes.split_at(if size < known { Self::FIRST_SIZE } else { known });
            let mut options: Self = std::mem::zeroed();
            (&raw mut options).cast::<u8>().copy_from(shared.as_ptr(), shared.len());
            (options, added)
        };
        require!(
            added.iter().all(|&byte| byte == 0),
            "an option is set that cuqmc {} does not know; update the library",
            env!("CARGO_PKG_VERSION")
        );
        Ok(options)
    }

    /// The pointers are null, or what their fields say.
    pub(crate) unsafe fn build(&self) -> Result<AnySampler> {
        // SAFETY: the caller vouches for them.
        let [sampler, sequence, scramble, generator, tiles, permutations] = unsafe {
            [
                text(self.sampler, "sampler")?,
                text(self.sequence, "sequence")?,
                text(self.scramble, "scramble")?,
                text(self.generator, "generator")?,
                text(self.tiles, "tiles")?,
                text(self.permutations, "permutations")?,
            ]
        };
        // SAFETY: the caller vouches for the keys.
        let domain = unsafe { self.domain() }?;
        let options = self
            .with_numbers(self.subject(sampler, sequence.map(str::parse).transpose()?)?)?
            .maybe(scramble.map(str::parse).transpose()?, RequestBuilder::scramble)
            .maybe(generator, RequestBuilder::generator_named)
            .maybe(tiles, RequestBuilder::tiles_file)
            .maybe(permutations, RequestBuilder::permutations_file)
            .maybe(domain, RequestBuilder::domain);
        AnySampler::new(options)
    }

    unsafe fn domain(&self) -> Result<Option<&[u32]>> {
        let length = self.domain_length;
        if self.domain.is_null() && length == 0 {
            return Ok(None);
        }
        pointer::check(self.domain, "domain")?;
        require!(length <= 1 << 16, "`domain_length` is {length}; the limit is 65536");
        // SAFETY: the caller vouches for that many keys.
        Ok(Some(unsafe { std::slice::from_raw_parts(self.domain, length) }))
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
        let given = |value: u32| (value != 0).then_some(value);
        let window = (self.window != [0; 4]).then_some(self.window);
        let part = ((self.part, self.parts) != (0, 0)).then_some((self.part, self.parts));
        Ok(builder
            .start(self.start)
            .count(self.count)
            .first_dimension(self.first_dimension)
            .dimensions(self.dimensions)
            .fold(self.fold != 0)
            .normal(self.normal != 0)
            .fast_normal(self.fast_normal != 0)
            .order(if self.gray_order == 0 { Order::Natural } else { Order::Gray })
            .layout(if self.planes == 0 { Layout::Pixel } else { Layout::Plane })
            .maybe((self.seeded != 0).then_some(self.seed), RequestBuilder::seed)
            .maybe(window, |builder, [x, y, width, height]| builder.window(x, y, width, height))
            .maybe(part, |builder, (part, of)| builder.part(part, of))
            .maybe(given(self.declared_count), RequestBuilder::declared_count)
            .maybe(given(self.instances), RequestBuilder::instances)
            .maybe(given(self.interlace), RequestBuilder::interlace)
            .maybe(given(self.base), RequestBuilder::base))
    }
}
