//! From a pixel to a ray: the filter and the thin lens.

use crate::shape::Ray;
use crate::vector::{Basis, UP, Vector, vector};
use crate::warp;

/// The image that is rendered.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Frame {
    width: u32,
    height: u32,
    /// Not a `bool`, so that the struct has no padding on its way to a GPU.
    folded: u32,
}

impl Frame {
    /// An image of this many pixels. A wider one sees more of the scene.
    pub const fn new(width: u32, height: u32) -> Self {
        Self { width, height, folded: 0 }
    }

    /// Whether samples pass through the [tent map](cuqmc_kernels::Point::folded).
    pub const fn fold(self, fold: bool) -> Self {
        Self { folded: fold as u32, ..self }
    }

    #[inline]
    pub(crate) fn is_folded(&self) -> bool {
        self.folded != 0
    }

    /// A point near the pixel, measured from the image's centre in half heights.
    ///
    /// It is drawn with the filter's density, so each sample counts for its own pixel alone.
    /// Spreading samples over their neighbours would blur the errors that a sampler has arranged.
    #[inline]
    pub(crate) fn film_point(&self, [x, y]: [u32; 2], [u, v]: [f32; 2]) -> [f32; 2] {
        let (half_width, half_height) = (0.5 * self.width as f32, 0.5 * self.height as f32);
        [
            (x as f32 + 0.5 - half_width + warp::tent(u)) / half_height,
            (y as f32 + 0.5 - half_height + warp::tent(v)) / half_height,
        ]
    }
}

/// A thin lens.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct Camera {
    eye: Vector,
    /// Right, down and forward.
    basis: Basis,
    focus_distance: f32,
    half_height: f32,
    lens_radius: f32,
}

impl Camera {
    /// Focused on `target`, where the image is `height` tall.
    pub fn new(eye: Vector, target: Vector, height: f32, lens_radius: f32) -> Self {
        let forward = (target - eye).unit();
        let right = forward.cross(UP).unit();
        Self {
            eye,
            basis: Basis([right, forward.cross(right), forward]),
            focus_distance: (target - eye).length(),
            half_height: 0.5 * height,
            lens_radius,
        }
    }

    pub fn ray(&self, [x, y]: [f32; 2], square: [f32; 2]) -> Ray {
        let [lens_x, lens_y] = warp::disk(square);
        let on_lens = vector(lens_x, lens_y, 0.0) * self.lens_radius;
        let in_focus = vector(x * self.half_height, y * self.half_height, self.focus_distance);
        Ray {
            origin: self.eye + self.basis.world(on_lens),
            direction: self.basis.world(in_focus - on_lens).unit(),
        }
    }
}
