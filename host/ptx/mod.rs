//! The kernels as PTX, for programs that load and launch them by themselves.
//!
//! ```
//! use cuqmc::ptx::{Launch, SAMPLERS};
//! use cuqmc::{Dtype, Family, Request};
//!
//! let request = Request::points(Family::Sobol).count(1000).dimensions(8).build()?;
//! let launch = Launch::fill(&request, Dtype::F32)?;
//! assert_eq!((launch.entry.as_str(), launch.job.count), ("fill_points_digital_net", 1000));
//! assert!(SAMPLERS.contains(&launch.entry));
//! # Ok::<(), cuqmc::Error>(())
//! ```

pub(crate) mod cut;
mod threads;

use cuqmc_kernels::gpu::Job;

use crate::block::Axes;
use crate::element::Dtype;
use crate::error::{Result, require};
use crate::request::Request;

/// The module with every sampler's kernels.
pub static SAMPLERS: &str = include_str!(env!("CUQMC_SAMPLERS_PTX"));

/// One launch of a kernel in [`SAMPLERS`].
///
/// The kernel's arguments are the request's [settings](Request::settings), the job, the device
/// address of the request's [table](Request::table), the table's length in quads, the output's
/// address, and its length in bytes. Addresses and lengths have 64 bits.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Launch {
    /// What it computes.
    pub request: Request,
    /// The kernel's name.
    pub entry: String,
    /// Its second argument.
    pub job: Job,
    /// The number of threads that suits it. Any number works.
    pub threads: u64,
    /// A kernel to launch next, with the output's address and the number of values. No request
    /// needs one.
    pub then: Option<&'static str>,
}

impl Launch {
    /// The most values that one launch fills. Larger requests go in [chunks](Request::chunks).
    pub const MAX_LEN: usize = Job::MAX_VALUES_A_PIXEL as usize;

    /// The launch that writes the request's values.
    pub fn fill(request: &Request, dtype: Dtype) -> Result<Self> {
        let len = request.len();
        let (format, block) = (request.format(dtype, len)?, request.block());
        require!(
            len <= Self::MAX_LEN,
            "{len} values are too many for one launch; split them into chunks of 2^31"
        );
        let values = if request.is_exact_normal() { "normal" } else { "fill" };
        let kind = match block.axes {
            _ if request.source().is_in_domain() => format!("domain_{values}"),
            Axes::Rows if request.is_per_pixel() => format!("{values}_pixels"),
            Axes::Rows => format!("{values}_points"),
            Axes::PixelPlanes | Axes::PointPlanes => format!("{values}_planes"),
        };
        let mut launch = Self::new(&kind, request, threads::for_fill(request, dtype));
        launch.job.dtype = match dtype {
            Dtype::F32 if format.fast_normal => Job::FAST_NORMAL,
            Dtype::F32 => Job::F32,
            Dtype::F64 => Job::F64,
            Dtype::F16 => Job::F16,
            Dtype::Bf16 => Job::BF16,
            Dtype::U32 => Job::U32,
        };
        Ok(launch)
    }

    /// The launch that writes the request's [product sums](crate::Backend::product_sums).
    ///
    /// One thread takes all of a pixel's samples. To keep a launch short, split a long run with
    /// [`Request::with_range`], and add the sums.
    pub fn product_sums(request: &Request) -> Result<Self> {
        let pixels = request.block().pixels();
        request.check_product_sums(pixels)?;
        let kind = if request.source().is_in_domain() { "domain_integrate" } else { "integrate" };
        Ok(Self::new(kind, request, pixels))
    }

    fn new(kind: &str, request: &Request, threads: usize) -> Self {
        Self {
            request: request.clone(),
            entry: format!("{kind}_{}", request.kernel()),
            job: job_of(request),
            threads: threads as u64,
            then: None,
        }
    }
}

/// The job of all of a request's coordinates, as `f32`.
pub(crate) fn job_of(request: &Request) -> Job {
    let (block, mut job) = (request.block(), Job::default());
    (job.first, job.count) = (block.first, block.count);
    [job.x, job.y, job.width, job.height] = request.window();
    (job.first_dimension, job.dimensions) = (block.first_dimension, block.dimensions);
    job.fold = request.is_folded().into();
    job.enumeration = *request.enumeration();
    job
}

/// [`SAMPLERS`] without any kernel but `entry`. A driver compiles all that it is given, which for
/// the whole module takes seconds.
pub fn with_only(entry: &str) -> String {
    cut::to_entry(SAMPLERS, entry)
}
