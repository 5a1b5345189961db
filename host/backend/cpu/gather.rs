//! Random access in vectors: any rows of a request, in any order.

use super::{Cpu, batches};
use crate::block::{Axes, Block};
use crate::element::Element;
use crate::error::{Result, require};
use crate::request::Request;
use crate::simd::{Format, Output, Rows};

/// One sample of one pixel, or one point of a sequence.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Place {
    x: u32,
    y: u32,
    position: u64,
}

impl Place {
    /// Sample `index` of pixel (x, y).
    pub const fn sample(x: u32, y: u32, index: u32) -> Self {
        Self { x, y, position: index as u64 }
    }

    /// The point at this position, counted in the request's order and part.
    pub const fn point(position: u64) -> Self {
        Self { x: 0, y: 0, position }
    }
}

impl Cpu {
    /// Computes only the listed samples or points of a request, such as the live paths of a
    /// wavefront renderer. They may come in any order, and repeat. `out` has the shape
    /// (places, dimensions), or (dimensions, places) in the plane layout.
    ///
    /// ```
    /// use cuqmc::{Cpu, Family, Place, Request, Scramble};
    ///
    /// let halton = Request::points(Family::Halton).scramble(Scramble::None);
    /// let request = halton.count(1 << 32).dimensions(1).build()?;
    /// let mut points = [0f32; 3];
    /// Cpu::new().gather(&request, &[6, 1, 1024].map(Place::point), &mut points)?;
    /// assert_eq!(points, [0.375, 0.5, 1.0 / 2048.0]);
    /// # Ok::<(), cuqmc::Error>(())
    /// ```
    pub fn gather<T: Element>(
        &self,
        request: &Request,
        places: &[Place],
        out: &mut [T],
    ) -> Result<()> {
        let (len, dimensions) = (places.len(), request.dimensions() as usize);
        require!(
            len.checked_mul(dimensions) == Some(out.len()),
            "the buffer holds {} values, but {len} places have {dimensions} each",
            out.len()
        );
        let format = request.format(T::DTYPE, request.len())?;
        places.iter().try_for_each(|at| request.check_place(at.x, at.y, at.position))?;
        if places.is_empty() {
            return Ok(());
        }
        // The list is cut up as a sequence would be, with a place for each point.
        let whole = request.block();
        let axes = if whole.axes == Axes::Rows { Axes::Rows } else { Axes::PointPlanes };
        let list = Block { width: 1, height: 1, first: 0, count: len as u64, axes, ..whole };
        let load = |rows: &mut Rows, piece: &Block, start: usize, len: usize| {
            let places = places[piece.first as usize + start..][..len].iter();
            rows.set(places.map(|at| (at.x, at.y, request.enumeration().index(at.position))));
        };
        self.share(list, list.len(), 4, bytemuck::cast_slice_mut(out), &|piece, bytes| {
            let mut output = Output::new(self.token, format, false, bytes);
            if !request.has_fractions(format.dtype) {
                return batches::fill_with(request.source(), piece, &mut output, &load);
            }
            let [mut tops, mut lows] = [(); 2].map(|()| vec![0; piece.len()]);
            let words = bytemuck::cast_slice_mut(&mut tops);
            batches::fill_with(
                request.source(),
                piece,
                &mut Output::new(self.token, Format::COORDINATES, false, words),
                &load,
            );
            let position = |row: usize| places[piece.first as usize + row].position;
            request.source().extend(piece, &position, &mut tops, &mut lows);
            output.write_fractions(0, &mut tops, &mut lows);
        });
        Ok(())
    }
}
