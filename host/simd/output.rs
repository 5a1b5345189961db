//! The last step of every form: coordinates become elements of the caller's buffer.

use bytemuck::cast_slice_mut;

use super::convert::{CACHE_LINE, Format, convert};
use super::isa::fence;
use super::normal::Normals;
use super::{Aligned, Token};

/// A caller's buffer, with its type erased so that no sampler is compiled once for each.
pub(crate) struct Output<'a> {
    pub token: Token,
    pub(super) format: Format,
    pub(super) streaming: bool,
    pub(super) bytes: &'a mut [u8],
    pub(super) normals: Option<Box<Normals>>,
    /// It takes a sequence's plain coordinates, and has a spare vector behind the last.
    is_scratch: bool,
}

impl<'a> Output<'a> {
    pub fn new(token: Token, format: Format, streaming: bool, bytes: &'a mut [u8]) -> Self {
        Self { token, format, streaming, bytes, normals: None, is_scratch: false }
    }

    /// For coordinates that the library reads again. Their runs skip the staging.
    pub fn scratch(token: Token, words: &'a mut Aligned) -> Self {
        let bytes = cast_slice_mut(words.overhanging());
        Self {
            token,
            format: Format::COORDINATES,
            streaming: false,
            bytes,
            normals: None,
            is_scratch: true,
        }
    }

    /// Writes `coordinates` from element `at` on, and may overwrite them.
    pub fn write(&mut self, at: usize, coordinates: &mut [u32]) {
        self.write_as(self.streaming, at, coordinates);
    }

    fn write_as(&mut self, streaming: bool, at: usize, coordinates: &mut [u32]) {
        let size = self.format.dtype.size();
        let to = &mut self.bytes[at * size..][..coordinates.len() * size];
        convert(self.token, self.format, streaming, coordinates, to, &mut self.normals);
    }

    /// How many elements lie between the start of its cache line and element `at`.
    fn line_offset(&self, at: usize) -> usize {
        let size = self.format.dtype.size();
        (self.bytes.as_ptr().addr() + at * size) % CACHE_LINE / size
    }
}

impl Drop for Output<'_> {
    fn drop(&mut self) {
        if self.streaming {
            fence();
        }
    }
}

/// Gathers consecutive coordinates in the first-level cache and writes them as whole cache
/// lines: a line that is streamed in two parts goes to memory twice.
pub(crate) struct Staging<'o, 'a> {
    output: &'o mut Output<'a>,
    at: usize,
    words: Aligned,
    filled: usize,
}

impl<'o, 'a> Staging<'o, 'a> {
    const FLUSH_AT: usize = 512;

    /// For output from element `at` on, appended at most `longest` coordinates at a time.
    pub fn new(output: &'o mut Output<'a>, at: usize, longest: usize) -> Self {
        Self { output, at, words: Aligned::zeroed(Self::FLUSH_AT + longest), filled: 0 }
    }

    /// Where the next coordinates go. A vector may overhang them.
    #[inline(always)]
    pub fn room(&mut self) -> &mut [u32] {
        &mut self.words.overhanging()[self.filled..]
    }

    /// Appends the `len` coordinates that `write` gives, whose last vector may overhang them.
    #[inline(always)]
    pub fn append(&mut self, len: usize, write: impl FnOnce(&mut [u32])) {
        let is_direct = self.output.is_scratch;
        write(if is_direct {
            &mut cast_slice_mut(self.output.bytes)[self.at..]
        } else {
            self.room()
        });
        if is_direct { self.at += len } else { self.advance(len) }
    }

    /// Keeps the first `len` coordinates of the [`room`](Self::room).
    #[inline(always)]
    pub fn advance(&mut self, len: usize) {
        self.filled += len;
        if self.filled >= Self::FLUSH_AT {
            self.flush(self.filled - self.output.line_offset(self.at + self.filled));
        }
    }

    /// Writes `count` pieces of `len` coordinates from the [`room`](Self::room), `pitch` elements
    /// apart from element `at` on. They are too short to be streamed.
    pub fn scatter(&mut self, count: usize, len: usize, at: usize, pitch: usize) {
        for (k, piece) in self.words[self.filled..].chunks_mut(len).take(count).enumerate() {
            self.output.write_as(false, at + k * pitch, piece);
        }
    }

    pub fn finish(mut self) {
        self.flush(self.filled);
    }

    fn flush(&mut self, len: usize) {
        self.output.write(self.at, &mut self.words[..len]);
        self.words.copy_within(len..self.filled, 0);
        self.at += len;
        self.filled -= len;
    }
}
