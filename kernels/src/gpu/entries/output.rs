//! From coordinates to stores.
//!
//! The output's type is chosen at run time. All threads take the same branch, which costs one
//! instruction per store; a kernel for each type would make the module five times as large.
//! Exact normal deviates do have kernels of their own, because they need more registers.

use core::num::NonZeroU32;

use super::deviates;
use crate::gpu::Job;
use crate::gpu::tuning::{opaque, unrolled, whole};
use crate::number::{fold, fraction, to_bf16_bits, to_f16_bits, to_f32, to_f64};

/// The memory that a kernel may write.
#[derive(Clone, Copy)]
pub struct Buffer {
    pub start: *mut u8,
    bytes: usize,
    /// Whether it is for exact normal deviates. Each kernel gives a constant.
    is_normal: bool,
}

impl Buffer {
    /// # Safety
    ///
    /// The launch must own `bytes` bytes from `start` on.
    #[inline(always)]
    pub unsafe fn new(start: *mut u8, bytes: usize, is_normal: bool) -> Self {
        Self { start, bytes, is_normal }
    }

    /// Whether `count` values of 2^`size_bits` bytes fit, and are aligned.
    #[inline(always)]
    pub fn holds(self, count: u64, size_bits: u32) -> bool {
        let is_aligned = self.start.addr() as u32 & ((1 << size_bits) - 1) == 0;
        is_aligned & (count <= self.bytes as u64 >> size_bits)
    }
}

/// A buffer that is known to hold all of a job's values.
#[derive(Clone, Copy)]
pub struct Output {
    start: *mut u8,
    /// A value has 2^`size_bits` bytes.
    pub size_bits: u32,
    /// The samples per pixel, or the points.
    pub count: u32,
    pub dimensions: u32,
    first_dimension: u32,
    dtype: u32,
    fold: u32,
    is_normal: bool,
}

impl Output {
    /// Checks the bounds once for the whole launch, so that no store has to.
    ///
    /// It does not branch. Fields that came out of a branch would each take a register, where a
    /// kernel's parameters take none.
    #[inline(always)]
    pub fn new(buffer: Buffer, job: &Job, pixels: u32) -> Option<Self> {
        let size_bits = size_bits(job.dtype);
        let a_pixel = u64::from(job.count as u32) * u64::from(job.dimensions);
        // Within these limits only addresses take 64-bit arithmetic.
        let is_valid = (job.dtype <= if buffer.is_normal { Job::F64 } else { Job::FAST_NORMAL })
            & (job.count >> 32 == 0)
            & (1..=Job::MAX_VALUES_A_PIXEL).contains(&a_pixel)
            & ((job.first_dimension | job.dimensions) >> 24 == 0)
            & buffer.holds(u64::from(a_pixel as u32) * u64::from(pixels), size_bits);
        is_valid.then_some(Self {
            start: buffer.start,
            size_bits,
            count: job.count as u32,
            dimensions: job.dimensions,
            first_dimension: job.first_dimension,
            dtype: job.dtype,
            fold: job.fold,
            is_normal: buffer.is_normal,
        })
    }

    /// Whether each point splits into aligned stores of `N` values and at most 128 bits.
    #[inline(always)]
    pub fn splits_by<const N: usize>(&self) -> bool {
        let bytes = (N as u32) << self.size_bits;
        (self.first_dimension | self.dimensions) % N as u32 == 0
            && bytes <= 16
            && self.start.addr() as u32 & (bytes - 1) == 0
    }

    /// How many stores of `N` values a point takes.
    #[inline(always)]
    pub fn stores_a_point<const N: usize>(&self) -> Option<NonZeroU32> {
        NonZeroU32::new(self.dimensions / N as u32)
    }

    /// The first dimension of a point's `store`-th store, visibly a multiple of `N`.
    #[inline(always)]
    pub fn dimension<const N: usize>(&self, store: u32) -> u32 {
        (self.first_dimension / N as u32 + store) * N as u32
    }

    /// The address of the value with this index.
    #[inline(always)]
    pub fn address(&self, index: u64) -> *mut u8 {
        self.start.wrapping_add((index << self.size_bits) as usize)
    }

    /// Converts `N` coordinates, and writes them with one instruction.
    ///
    /// # Safety
    ///
    /// `address` is that of one of the job's values. If `N` is above 1, then the output
    /// [splits by](Self::splits_by) `N`, and the value's index is a multiple of `N`.
    #[inline(always)]
    pub unsafe fn store<const N: usize>(&self, address: *mut u8, coordinates: [u32; N]) {
        // SAFETY: the caller's.
        unsafe {
            if self.is_plain() {
                return Self::store_plain(address, coordinates);
            }
            self.scatter::<N, N>(address, 0, coordinates, |_| true);
        }
    }

    /// [`store`](Self::store) at the place of the store with this number after `first`.
    #[inline(always)]
    pub unsafe fn store_at<const N: usize>(
        &self,
        first: *mut u8,
        store: u32,
        coordinates: [u32; N],
    ) {
        // SAFETY: the caller's.
        unsafe {
            if self.is_plain() {
                let address = first.cast::<[f32; N]>().add(store as usize);
                return Self::store_plain(address.cast(), coordinates);
            }
            let address = first.add((store as usize * N) << self.hidden_size_bits());
            self.scatter::<N, N>(address, 0, coordinates, |_| true);
        }
    }

    /// The size of a value, from a type that is hidden so that the size takes no register.
    #[inline(always)]
    pub fn hidden_size_bits(&self) -> u32 {
        size_bits(opaque(self.dtype))
    }

    /// Converts `M` coordinates after one choice of the type, and writes them in runs of `N` that
    /// are `stride` values apart. It leaves out the runs whose numbers are not `wanted`.
    ///
    /// # Safety
    ///
    /// The address of each wanted run is one that [`store`](Self::store) would take.
    #[inline(always)]
    pub unsafe fn scatter<const N: usize, const M: usize>(
        &self,
        address: *mut u8,
        stride: u32,
        mut words: [u32; M],
        wanted: impl Fn(u32) -> bool,
    ) {
        // A macro, because each type needs a function of its own.
        macro_rules! write_runs {
            ($convert:expr) => {{
                let _: [(); M] = unrolled(#[inline(always)] |run| {
                    if run < M / N && wanted(run as u32) {
                        let values: [_; N] = unrolled(|lane| $convert(words[(run * N + lane) % M]));
                        let offset = stride as usize * (run * size_of_val(&values[0]));
                        // SAFETY: `new` checked the bounds and the alignment of one value, and the
                        // caller the rest.
                        unsafe { write(address.wrapping_add(offset), values) };
                    }
                });
            }};
        }
        // Hidden, or the outcomes of all these tests would be kept in registers.
        let dtype = opaque(self.dtype);
        if opaque(self.fold) != 0 {
            words = each(words, |u| fold(opaque(u)));
        }
        match dtype {
            Job::F64 if N <= 2 && self.is_normal => write_runs!(deviates::exact),
            _ if self.is_normal => {
                words = deviates::rounded(words);
                write_runs!(|word| word);
            }
            Job::F64 if N <= 2 => write_runs!(to_f64),
            Job::F16 | Job::BF16 => {
                words = match dtype {
                    Job::F16 => each(words, |u| to_f16_bits(u).into()),
                    _ => each(words, |u| to_bf16_bits(u).into()),
                };
                write_runs!(|word| word as u16);
            }
            _ => {
                if dtype == Job::FAST_NORMAL {
                    words = deviates::fast(words);
                } else if dtype == Job::F32 {
                    words = each(words, |u| to_f32(u).to_bits());
                }
                write_runs!(|word| word);
            }
        }
    }

    /// [`scatter`](Self::scatter) for `f64`, from words that are the top and the low half of each
    /// fraction in turn. A run has `N` words.
    #[inline(always)]
    pub unsafe fn scatter_fractions<const N: usize, const M: usize>(
        &self,
        address: *mut u8,
        stride: u32,
        words: [u32; M],
        wanted: impl Fn(u32) -> bool,
    ) {
        let is_folded = opaque(self.fold) != 0;
        let value = |first: usize| {
            let plain = whole([words[(first + 1) % M], words[first % M]]);
            let folded = if is_folded { fraction::fold(plain) } else { plain };
            if self.is_normal { deviates::of_fraction(folded) } else { fraction::to_f64(folded) }
        };
        let _: [(); M] = unrolled(
            #[inline(always)]
            |run| {
                if run < M / N && wanted(run as u32) {
                    let address = address.wrapping_add(stride as usize * (run * size_of::<f64>()));
                    // SAFETY: as in `scatter`.
                    unsafe {
                        match N {
                            4 => write(address, [value(4 * run), value(4 * run + 2)]),
                            _ => write(address, value(2 * run)),
                        }
                    }
                }
            },
        );
    }

    /// Whether the values are uniform, `f32`, and not folded.
    #[inline(always)]
    pub fn is_plain(&self) -> bool {
        !self.is_normal && self.dtype | self.fold == Job::F32
    }

    /// A plain output again, in a form that lets the compiler drop all other types.
    ///
    /// # Safety
    ///
    /// It [is plain](Self::is_plain).
    #[inline(always)]
    pub unsafe fn as_plain(&self) -> Self {
        Self { size_bits: 2, dtype: Job::F32, fold: 0, ..*self }
    }

    /// [`store`](Self::store), with the same conditions, for an output of `f32`.
    #[inline(always)]
    pub unsafe fn store_plain<const N: usize>(address: *mut u8, coordinates: [u32; N]) {
        // SAFETY: the caller's.
        unsafe { write(address, each(coordinates, |u| to_f32(u).to_bits())) }
    }
}

/// A value of this type has 2^bits bytes.
#[inline(always)]
fn size_bits(dtype: u32) -> u32 {
    2 + u32::from(dtype == Job::F64) - u32::from((dtype == Job::F16) | (dtype == Job::BF16))
}

/// `array::map`, but certain to be inlined: an array that a call takes lives in local memory.
#[inline(always)]
fn each<T: Copy + Default, const N: usize>(values: [u32; N], map: impl Fn(u32) -> T) -> [T; N] {
    unrolled(|lane| map(values[lane]))
}

/// Writes an array at a multiple of its size. Only a type with that alignment gets a vector store.
#[inline(always)]
unsafe fn write<T: Copy>(address: *mut u8, values: T) {
    macro_rules! aligned_to {
        ($bytes:literal) => {{
            #[repr(C, align($bytes))]
            struct Aligned<T>(T);
            address.cast::<Aligned<T>>().write(Aligned(values))
        }};
    }
    // SAFETY: the caller's address is valid for `T`, and as aligned as `T` is large.
    unsafe {
        match size_of::<T>() {
            16 => aligned_to!(16),
            8 => aligned_to!(8),
            4 => aligned_to!(4),
            _ => address.cast::<T>().write(values),
        }
    }
}
