//! `cuda_std` under either of Rust's two compilers for NVIDIA GPUs: LLVM's NVPTX back end, and
//! rust-cuda's NVVM back end (the feature `nvvm`).

pub use cuda_std;
use cuda_std::thread;

/// Defines a kernel, in the form that the compiler at hand wants.
///
/// With LLVM's back end the calling crate needs `#![feature(abi_ptx)]`.
#[cfg(not(feature = "nvvm"))]
#[macro_export]
macro_rules! kernel {
    ($(#[$attribute:meta])* fn $name:ident $parameters:tt $body:block) => {
        $(#[$attribute])*
        // The second lint objects to `Settings` and `Job`, which may gain fields but keep their size.
        #[allow(clippy::missing_safety_doc, improper_ctypes_definitions)]
        #[unsafe(no_mangle)]
        pub unsafe extern "ptx-kernel" fn $name $parameters $body
    };
}

/// Defines a kernel, in the form that the compiler at hand wants.
#[cfg(feature = "nvvm")]
#[macro_export]
macro_rules! kernel {
    ($(#[$attribute:meta])* fn $name:ident $parameters:tt $body:block) => {
        $(#[$attribute])*
        #[allow(clippy::missing_safety_doc, improper_ctypes_definitions)]
        #[$crate::gpu::cuda_std::kernel]
        pub unsafe fn $name $parameters $body
    };
}

/// This thread's place among all threads of the launch, whatever the shape of grid and block.
///
/// Neighbours in a warp get neighbouring numbers. `cuda_std`'s own `index` wraps at 2^32.
#[inline(always)]
pub fn thread_index() -> u64 {
    let (grid, block) = (thread::grid_dim(), thread::block_idx());
    let (size, thread) = (thread::block_dim(), thread::thread_idx());
    let block = u64::from(block.z * grid.y + block.y) * u64::from(grid.x) + u64::from(block.x);
    let thread = (thread.z * size.y + thread.y) * size.x + thread.x;
    block * u64::from(block_size()) + u64::from(thread)
}

/// How many threads the launch has.
#[inline(always)]
pub fn thread_count() -> u64 {
    let grid = thread::grid_dim();
    u64::from(grid.z * grid.y) * u64::from(grid.x) * u64::from(block_size())
}

/// The threads in a block. The two `cuda_std`s use different vector types, and only one of those
/// has a `product`.
#[inline(always)]
fn block_size() -> u32 {
    let size = thread::block_dim();
    size.x * size.y * size.z
}

/// The functions that `cuda_std` expects rust-cuda's back end to supply.
#[cfg(not(feature = "nvvm"))]
mod intrinsics {
    use core::arch::nvptx;

    macro_rules! special_registers {
        ($($name:ident = $read:ident),* $(,)?) => {$(
            #[unsafe(no_mangle)]
            #[allow(unused_unsafe, clippy::unnecessary_cast)] // The signatures vary by Rust version.
            extern "C" fn $name() -> u32 {
                // SAFETY: reading a special register has no precondition.
                unsafe { nvptx::$read() as u32 }
            }
        )*};
    }

    special_registers! {
        __nvvm_thread_idx_x = _thread_idx_x,
        __nvvm_thread_idx_y = _thread_idx_y,
        __nvvm_thread_idx_z = _thread_idx_z,
        __nvvm_block_dim_x = _block_dim_x,
        __nvvm_block_dim_y = _block_dim_y,
        __nvvm_block_dim_z = _block_dim_z,
        __nvvm_block_idx_x = _block_idx_x,
        __nvvm_block_idx_y = _block_idx_y,
        __nvvm_block_idx_z = _block_idx_z,
        __nvvm_grid_dim_x = _grid_dim_x,
        __nvvm_grid_dim_y = _grid_dim_y,
        __nvvm_grid_dim_z = _grid_dim_z,
    }

    #[unsafe(no_mangle)]
    extern "C" fn __nvvm_trap() -> ! {
        // SAFETY: a trap ends the launch with an error, which is all that a panic can do here.
        unsafe { nvptx::trap() }
    }
}
