//! Reads an array that is stored in Fortran order as if it were in C order, in bounded memory.

use std::io::{self, BufReader, Read, Seek};

/// The most bytes that are rearranged at a time.
pub const BLOCK_BYTES: usize = 1 << 26;

/// The values in C order. They come in blocks: a block has one index on each of the first axes,
/// a range on the next, and all of the later ones. So it is contiguous in C order.
pub struct Transposed<R> {
    source: BufReader<R>,
    /// In values, from the start of the array.
    position: u64,
    shape: Vec<u64>,
    /// The bytes of one value.
    size: usize,
    most_values: u64,
    /// The first value of the next block, counted in C order.
    next: u64,
    block: io::Cursor<Vec<u8>>,
}

impl<R: Read + Seek> Transposed<R> {
    /// `source` is at the first value, and holds all that `shape` calls for.
    pub fn new(source: R, shape: &[u64], size: usize, block_bytes: usize) -> Self {
        let (source, shape) = (BufReader::with_capacity(4096, source), shape.to_vec());
        let most_values = (block_bytes / size) as u64;
        Self { source, position: 0, shape, size, most_values, next: 0, block: Default::default() }
    }

    fn load_block(&mut self) -> io::Result<()> {
        let product = |extents: &[u64]| extents.iter().product::<u64>();
        // For each axis: the block's extent, and the step in the file and in the block.
        let (mut axes, mut offset, mut is_past_range) = (Vec::new(), 0, false);
        for (axis, &extent) in self.shape.iter().enumerate() {
            let (in_file, in_block) =
                (product(&self.shape[..axis]), product(&self.shape[axis + 1..]));
            let first = self.next / in_block % extent;
            offset += first * in_file;
            if is_past_range {
                axes.push((extent, in_file, in_block));
            } else if in_block <= self.most_values {
                axes.push(((self.most_values / in_block).min(extent - first), in_file, in_block));
                is_past_range = true;
            }
        }
        let count: u64 = axes.iter().map(|axis| axis.0).product();
        self.next += count;
        self.block.set_position(0);
        let block = self.block.get_mut();
        block.resize(count as usize * self.size, 0);

        // The first axis counts fastest, so that the file is read forwards.
        let (mut indices, mut place) = (vec![0; axes.len()], 0);
        for _ in 0..count {
            self.source.seek_relative((offset as i64 - self.position as i64) * self.size as i64)?;
            self.source.read_exact(&mut block[place as usize * self.size..][..self.size])?;
            self.position = offset + 1;
            for (index, &(extent, in_file, in_block)) in indices.iter_mut().zip(&axes) {
                (*index, offset, place) = (*index + 1, offset + in_file, place + in_block);
                if *index < extent {
                    break;
                }
                (*index, offset, place) = (0, offset - extent * in_file, place - extent * in_block);
            }
        }
        Ok(())
    }
}

impl<R: Read + Seek> Read for Transposed<R> {
    fn read(&mut self, bytes: &mut [u8]) -> io::Result<usize> {
        let is_used_up = self.block.position() == self.block.get_ref().len() as u64;
        if is_used_up && self.next < self.shape.iter().product() {
            self.load_block()?;
        }
        self.block.read(bytes)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_block_size_gives_c_order() {
        // Each value is its own index in C order, and is stored with the first axis fastest.
        let stored: Vec<u16> = (0..3 * 4 * 5)
            .map(|at| (at % 3, at / 3 % 4, at / 12))
            .map(|(i, j, k)| (i * 4 + j) * 5 + k)
            .collect();
        for values in 1..=61 {
            let source = io::Cursor::new(bytemuck::cast_slice::<_, u8>(&stored));
            let mut bytes = Vec::new();
            Transposed::new(source, &[3, 4, 5], 2, 2 * values).read_to_end(&mut bytes).unwrap();
            assert!(
                bytemuck::pod_collect_to_vec::<_, u16>(&bytes).into_iter().eq(0..60),
                "{values}"
            );
        }
    }
}
