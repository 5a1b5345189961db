//! Digital sequences in base 2, Sobol's among them.

use std::borrow::Cow;
use std::ops::Range;
use std::sync::OnceLock;

use cuqmc_kernels::hash::{child, owen};
use cuqmc_kernels::number::fraction::{join, low_key, random_low};
use cuqmc_kernels::sequence::Enumeration;
use cuqmc_kernels::{Quad, Scramble, Settings, Word};
use cuqmc_tables::{MATRIX_QUADS, SOBOL, SOBOL_DIMENSIONS};

use super::low_matrices;
use crate::block::{Axes, Block};
use crate::error::Result;
use crate::generator::{Generator, Net};
use crate::samplers::definition::{Definition, Extra, Limits, LowHalves, Options};
use crate::samplers::source::Source;
use crate::samplers::vector::first_block::{SMALLEST_PLANE, suits_runs};
use crate::samplers::vector::net_lanes::{COLUMNS, matrix, multiply_batch, product};
use crate::samplers::vector::net_planes::NetPlanes;
use crate::samplers::vector::net_runs::{NetBlocks, NetRuns, Xor, XorThenOwen};
use crate::samplers::{Family, plain};
use crate::simd::{Cycle, Isa, Lanes, Output, Rows, write_runs};

/// The smallest fill that repays building [`NetBlocks`].
const FEWEST_POINTS: u64 = 4;
const FEWEST_COORDINATES: usize = 2048;

pub(crate) struct Host {
    matrices: Cow<'static, [Quad]>,
    /// The matrices with the matrix scramble multiplied in, if there is one.
    scrambled: Option<Vec<Quad>>,
    /// The caller's matrices, or `None` for Sobol's.
    net: Option<Net>,
    /// The net whose coordinates are the low halves.
    low: OnceLock<Source>,
    settings: Settings,
    enumeration: Enumeration,
    dimensions: Range<u32>,
    blocks: OnceLock<NetBlocks>,
    owen_keys: OnceLock<Cycle>,
}

impl Definition for Host {
    const TAKES: &[Extra] = &[Extra::Generator];
    const SCRAMBLES: &[Scramble] = &[Scramble::Owen, Scramble::Xor, Scramble::Matrix];

    fn new(options: &Options) -> Result<Self> {
        let net = options.extras.generator.clone().map(Generator::into_net).transpose()?;
        let matrices = matrices(net.as_ref(), options)?;
        let settings = options.settings;
        let scrambled = (settings.scramble == Scramble::Matrix as u32).then(|| {
            let mut scrambled = matrices.to_vec();
            for (dimension, matrix) in (0..).zip(scrambled.chunks_mut(MATRIX_QUADS)) {
                let lower = lower_triangle(settings.key, dimension);
                multiply_from_left(&lower, bytemuck::cast_slice_mut(matrix));
            }
            scrambled
        });
        Ok(Self {
            matrices,
            scrambled,
            net,
            low: OnceLock::new(),
            settings,
            enumeration: options.enumeration,
            dimensions: options.dimensions.clone(),
            blocks: OnceLock::new(),
            owen_keys: OnceLock::new(),
        })
    }

    fn table(&self) -> &[Quad] {
        self.scrambled.as_deref().unwrap_or(&self.matrices)
    }

    fn limits(&self) -> Limits {
        Limits { last_index: self.net.as_ref().map_or(u64::MAX, Net::last_index), ..Limits::NONE }
    }

    fn low_table(&self) -> Vec<Quad> {
        let head = self.zero_low_columns().map(|zeros| [Quad([zeros, 0, 0, 0])]);
        head.map_or_else(Vec::new, |head| [&head, self.low().table()].concat())
    }

    fn low_halves(&self, largest_index: u64) -> LowHalves<'_> {
        let key =
            (self.settings.scramble != Scramble::None as u32).then(|| low_key(self.settings.key));
        let owen_key = key.filter(|_| self.is_owen());
        match self.zero_low_columns() {
            Some(zeros) if largest_index >> zeros != 0 => {
                LowHalves::Net { net: self.low(), owen_key }
            }
            _ => owen_key.map_or(LowHalves::Shifted(key), LowHalves::Random),
        }
    }

    fn reference_fraction(&self, index: u64, dimension: u32) -> u64 {
        let (top, key) = (self.reference(0, 0)(index, dimension), low_key(self.settings.key));
        // The recurrence takes time, and adds nothing to the first 32 columns.
        let is_zero = self.net.is_none() && index >> 32 == 0;
        let mut low = if is_zero { 0 } else { plain::multiply(&self.low_rows(dimension), index) };
        if self.scrambled.is_some() {
            let unscrambled = plain::multiply(matrix(&self.matrices, dimension), index);
            let block = low_matrices::random_block(self.settings.key, dimension);
            low ^= plain::multiply(&block, unscrambled.reverse_bits().into());
        }
        if self.is_owen() {
            low = plain::shuffled(low, random_low(top, key)) ^ random_low(top, key);
        } else if self.settings.scramble != Scramble::None as u32 {
            low ^= child(key, dimension);
        }
        join(top, low)
    }

    fn reference(&self, _: u32, _: u32) -> impl Fn(u64, u32) -> u32 {
        |index, dimension| {
            let mut coordinate = plain::multiply(matrix(&self.matrices, dimension), index);
            if self.scrambled.is_some() {
                let lower = lower_triangle(self.settings.key, dimension);
                coordinate = plain::multiply(&lower, coordinate.reverse_bits().into());
            }
            scramble(&self.settings, coordinate, dimension)
        }
    }

    #[inline(always)]
    fn batch<S: Isa>(
        &self,
        isa: S,
        rows: &Rows,
        groups: Range<u32>,
        out: &mut [u32],
        stride: usize,
    ) {
        multiply_batch(
            isa,
            self.table(),
            rows.len,
            [&rows.index, &rows.index_high],
            groups.clone(),
            out,
            stride,
        );
        let (settings, len) = (self.settings, rows.len.next_multiple_of(S::LANES));
        for (dimension, column) in (4 * groups.start..4 * groups.end).zip(out.chunks_mut(stride)) {
            for vector in column[..len].chunks_exact_mut(S::LANES) {
                scramble(&settings, Lanes::load(isa, vector), dimension).store(vector);
            }
        }
    }

    #[inline(always)]
    fn bulk<S: Isa>(&self, isa: S, block: &Block, output: &mut Output) -> bool {
        let (enumeration, matrices, Block { first, count, .. }) =
            (&self.enumeration, self.table(), *block);
        let repays_rows = block.dimension_range() == self.dimensions
            && count >= FEWEST_POINTS
            && block.len() >= FEWEST_COORDINATES;
        match block.axes {
            _ if !suits_runs(enumeration, block) => return false,
            Axes::Rows if repays_rows => {
                let point = &|index| self.point(index);
                let blocks = self
                    .blocks
                    .get_or_init(|| NetBlocks::new(*enumeration, self.dimensions.len(), point));
                if self.is_owen() {
                    let operation = XorThenOwen { keys: self.owen_keys() };
                    write_runs(isa, &NetRuns { operation, blocks, point, first, count }, output, 0);
                } else {
                    write_runs(
                        isa,
                        &NetRuns { operation: Xor, blocks, point, first, count },
                        output,
                        0,
                    );
                }
            }
            Axes::PointPlanes if count >= SMALLEST_PLANE => {
                let key =
                    (self.settings.scramble != Scramble::None as u32).then_some(self.settings.key);
                if self.is_owen() {
                    write_runs(
                        isa,
                        &NetPlanes::<true> { matrices, enumeration, block, key },
                        output,
                        0,
                    );
                } else {
                    write_runs(
                        isa,
                        &NetPlanes::<false> { matrices, enumeration, block, key },
                        output,
                        0,
                    );
                }
            }
            _ => return false,
        }
        true
    }
}

impl Host {
    /// How many of the first columns are zero in all low rows, unless all of them are.
    fn zero_low_columns(&self) -> Option<u32> {
        match &self.net {
            _ if self.scrambled.is_some() => Some(0),
            Some(net) => (net.rows() > 32).then_some(0),
            None => Some(32),
        }
    }

    fn low_rows(&self, dimension: u32) -> [u32; COLUMNS] {
        match &self.net {
            Some(net) => low_matrices::of_net(net, dimension),
            None => low_matrices::of_sobol(matrix(&self.matrices, dimension), dimension),
        }
    }

    fn low(&self) -> &Source {
        self.low.get_or_init(|| {
            let mut matrices = self.matrices.to_vec();
            for (dimension, matrix) in
                (0..).zip(bytemuck::cast_slice_mut::<_, [u32; COLUMNS]>(&mut matrices))
            {
                match self.scrambled {
                    Some(_) => multiply_from_left(
                        &low_matrices::random_block(self.settings.key, dimension),
                        matrix,
                    ),
                    None => matrix.fill(0),
                }
                matrix
                    .iter_mut()
                    .zip(self.low_rows(dimension))
                    .for_each(|(column, low)| *column ^= low);
            }
            let mut settings = Settings::default();
            if self.settings.scramble != Scramble::None as u32 && !self.is_owen() {
                (settings.scramble, settings.key) =
                    (Scramble::Xor as u32, low_key(self.settings.key));
            }
            let low = Self {
                matrices: matrices.into(),
                scrambled: None,
                // Of one row, so that it has no low rows itself.
                net: Net::new(2, 1, &[[0]]).ok(),
                low: OnceLock::new(),
                settings,
                enumeration: self.enumeration,
                dimensions: self.dimensions.clone(),
                blocks: OnceLock::new(),
                owen_keys: OnceLock::new(),
            };
            let entry = Family::Sobol.entry(None).expect("the kernels' list has nets");
            Source::of(entry, settings, self.enumeration, low)
        })
    }

    fn is_owen(&self) -> bool {
        self.settings.scramble == Scramble::Owen as u32
    }

    fn owen_keys(&self) -> &Cycle {
        let key = |dimension| child(self.settings.key, dimension);
        self.owen_keys
            .get_or_init(|| Cycle::of(&self.dimensions.clone().map(key).collect::<Vec<u32>>()))
    }

    /// A point as runs take it: with its digital shift, or reversed and ready for Owen's scramble.
    fn point(&self, index: u64) -> Vec<u32> {
        let matrices = self.table();
        let coordinate = |dimension| {
            let product = product(matrix(matrices, dimension), index);
            if self.is_owen() {
                product.reverse_bits()
            } else {
                scramble(&self.settings, product, dimension)
            }
        };
        self.dimensions.clone().map(coordinate).collect()
    }
}

/// The top rows of the caller's matrices, or else of Sobol's.
fn matrices(net: Option<&Net>, options: &Options) -> Result<Cow<'static, [Quad]>> {
    let Some(net) = net else { return Ok(sobol_matrices(options)?.into()) };
    let mut matrices =
        vec![Quad::default(); options.table_dimensions(net.dimensions())? * MATRIX_QUADS];
    for (dimension, matrix) in
        bytemuck::cast_slice_mut::<Quad, [u32; COLUMNS]>(&mut matrices).iter_mut().enumerate()
    {
        for (to, column) in
            matrix.iter_mut().zip(net.binary_columns(dimension).into_iter().flatten())
        {
            *to = column;
        }
    }
    Ok(matrices.into())
}

/// As many of Sobol's matrices as a request needs.
pub(crate) fn sobol_matrices(options: &Options) -> Result<&'static [Quad]> {
    // Whole groups, so that a kernel can always draw four dimensions at once.
    let dimensions = options.table_dimensions(SOBOL_DIMENSIONS)?.next_multiple_of(4);
    Ok(&SOBOL[..dimensions.min(SOBOL_DIMENSIONS) * MATRIX_QUADS])
}

/// Scrambles a product. A matrix scramble is already in the matrices, so only its shift is left.
#[inline(always)]
pub(crate) fn scramble<W: Word>(settings: &Settings, coordinate: W, dimension: u32) -> W {
    match settings.scramble {
        s if s == Scramble::None as u32 => coordinate,
        s if s == Scramble::Owen as u32 => {
            owen(coordinate, coordinate.splat(child(settings.key, dimension)))
        }
        _ => coordinate ^ child(settings.key, dimension),
    }
}

/// The columns of a random lower-triangular matrix with ones on its diagonal.
fn lower_triangle(key: u32, dimension: u32) -> [u32; 32] {
    let key = child(key, dimension);
    std::array::from_fn(|c| (child(key, c as u32) | (1 << 31)) >> c)
}

/// Replaces the columns by their products with `lower`, all at once so that it vectorises.
fn multiply_from_left(lower: &[u32; 32], columns: &mut [u32]) {
    let mut products = [0; COLUMNS];
    for (row, factor) in lower.iter().enumerate() {
        for (product, column) in products.iter_mut().zip(&*columns) {
            *product ^= factor & ((column << row).cast_signed() >> 31).cast_unsigned();
        }
    }
    columns.copy_from_slice(&products);
}
