//! Draws a disc with smooth edges, and prices an option, on a GPU or a CPU.

#![no_std]
#![cfg_attr(target_os = "cuda", feature(abi_ptx, asm_experimental_arch, stdarch_nvptx))]

pub mod asian;

use cuqmc_kernels::prelude::*;

/// The image's width and height.
pub const SIDE: u32 = 32;
/// The samples per pixel.
pub const SAMPLES: u32 = 64;

/// How many of a pixel's samples fall in the disc that fills the image.
pub fn hits(frame: u64, x: u32, y: u32) -> u32 {
    let sampler = ShiftedLattice::new().seed(frame);
    // In 1/256 of a pixel. A GPU may fuse a float product and sum, and so round them otherwise.
    let radius = SIDE as i32 * 128;
    let offset = |pixel: u32, within: f32| (pixel * 256) as i32 + (within * 256.0) as i32 - radius;
    let mut hits = 0;
    for i in 0..SAMPLES {
        let [u, v] = sampler.path(x, y, i).next2();
        hits += u32::from(offset(x, u).pow(2) + offset(y, v).pow(2) < radius * radius);
    }
    hits
}

#[cfg(target_os = "cuda")]
mod gpu {
    use core::arch::nvptx;

    /// A block is a row of the image, and a thread a pixel. `image` has `SIDE` squared words.
    #[unsafe(no_mangle)]
    unsafe extern "ptx-kernel" fn disc(frame: u64, image: *mut u32) {
        // SAFETY: reading a special register has no precondition.
        let (x, y) = unsafe { (nvptx::_thread_idx_x() as u32, nvptx::_block_idx_x() as u32) };
        if x < super::SIDE && y < super::SIDE {
            let at = (y * super::SIDE + x) as usize;
            // SAFETY: the pixel is in the image, and no other thread has it.
            unsafe { image.add(at).write(super::hits(frame, x, y)) };
        }
    }

    #[panic_handler]
    fn panic(_: &core::panic::PanicInfo) -> ! {
        // SAFETY: a trap ends the launch with an error.
        unsafe { nvptx::trap() }
    }
}
