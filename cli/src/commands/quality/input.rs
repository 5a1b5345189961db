//! The part of somebody's file of samples that is measured.

use anyhow::Result;
use cuqmc::quality::Samples;
use cuqmc::{Dtype, Element, with_element};

use super::args::Scope;
use crate::samples::{SampleFile, SampleReader};
use crate::wrong_call;

/// Only the values that are measured are held in memory.
const MAX_KEPT_BYTES: u128 = 1 << 29;
/// The values that are read at a time.
const CHUNK: usize = 1 << 16;

/// A file whose header has been read.
pub struct Input {
    reader: SampleReader,
    dtype: Dtype,
    /// Height, width, samples per pixel and dimensions.
    pub shape: [usize; 4],
}

/// The first rows, columns, samples and dimensions of a file.
pub struct Corner {
    dtype: Dtype,
    shape: [usize; 4],
    /// Words, so that every type is aligned.
    words: Vec<u64>,
}

impl Input {
    pub fn open(file: &SampleFile) -> Result<Self> {
        let (mut reader, name) = (SampleReader::open(file, None)?, file.path.display());
        let shape = if reader.is_text() { None } else { reader.shape()? };
        let (Some(shape), Some(dtype)) = (shape, reader.dtype()) else {
            return Err(wrong_call(format!(
                "{name} does not state its shape; save the samples as a .npy file of shape \
                 (height, width, spp, dims)"
            )));
        };
        let &[height @ (16..), width @ (16..), spp @ (1..), dims @ (2..)] = &shape[..] else {
            return Err(wrong_call(format!(
                "{name} has the shape {shape:?}; it must be (height, width, spp, dims), with at \
                 least 16x16 pixels, 1 sample and 2 dimensions"
            )));
        };
        reader.expect(dtype, &shape)?;
        Ok(Self { reader, dtype, shape: [height, width, spp, dims].map(|n| n as usize) })
    }

    /// Reads the whole file, a chunk at a time, and keeps what the measures and images need.
    pub fn read(mut self, scope: &Scope, with_images: bool) -> Result<Corner> {
        let image_counts = scope.image_counts.iter().filter(|_| with_images);
        let count = scope.counts.iter().chain(image_counts).fold(0, |most, &n| n.max(most));
        let [right, bottom] = scope.corner.map(|start| start.saturating_add(scope.side));
        let wanted = [bottom, right, count, scope.dimensions.end];
        let shape: [usize; 4] = std::array::from_fn(|k| self.shape[k].min(wanted[k] as usize));
        let bytes = shape.iter().map(|&n| n as u128).product::<u128>() * self.dtype.size() as u128;
        if bytes > MAX_KEPT_BYTES {
            return Err(wrong_call(format!(
                "the samples to measure, of shape {shape:?}, take more than the limit of {} MiB; \
                 lower --side, --spp or --dims",
                MAX_KEPT_BYTES >> 20
            )));
        }
        let mut words = vec![0; (bytes as usize).div_ceil(8)];
        with_element!(self.dtype, T => self.keep::<T>(shape, bytemuck::cast_slice_mut(&mut words)))?;
        self.reader.finish()?;
        Ok(Corner { dtype: self.dtype, shape, words })
    }

    fn keep<T: Element>(&mut self, kept: [usize; 4], out: &mut [T]) -> Result<()> {
        let [height, width, spp, dims] = self.shape;
        let (mut out, mut buffer) = (out.iter_mut(), vec![T::zeroed(); CHUNK]);
        let (mut place, mut left) = ([0; 4], height * width * spp * dims);
        while left > 0 {
            let values = &mut buffer[..left.min(CHUNK)];
            self.reader.read(values)?;
            left -= values.len();
            for &value in &*values {
                if (0..4).all(|axis| place[axis] < kept[axis])
                    && let Some(slot) = out.next()
                {
                    *slot = value;
                }
                advance(&mut place, self.shape);
            }
        }
        Ok(())
    }
}

/// Steps to the next place of an array in C order.
fn advance(place: &mut [usize; 4], shape: [usize; 4]) {
    for axis in (0..4).rev() {
        place[axis] += 1;
        if place[axis] < shape[axis] {
            return;
        }
        place[axis] = 0;
    }
}

impl Corner {
    pub fn samples(&self) -> Result<Samples<'_>> {
        let len = self.shape.iter().product();
        Ok(with_element!(self.dtype, T => {
            Samples::from_array::<T>(self.shape, &bytemuck::cast_slice(&self.words)[..len])?
        }))
    }
}
