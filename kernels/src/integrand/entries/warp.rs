//! Combining one value from each of a warp's 32 threads. All of them must make the same calls.

use core::arch::asm;

use cuqmc_kernels::gpu::thread_index;

/// This thread's place in its warp.
#[inline(always)]
pub fn lane() -> u32 {
    thread_index() as u32 % 32
}

#[inline(always)]
pub fn greatest(value: u32) -> u32 {
    (0..5).fold(value, |most, bit| most.max(exchange(most, bit)))
}

#[inline(always)]
pub fn total(value: i64) -> i64 {
    (0..5).fold(value, |sum, bit| {
        let (low, high) = (exchange(sum as u32, bit), exchange((sum >> 32) as u32, bit));
        sum + ((i64::from(high) << 32) | i64::from(low))
    })
}

/// The value of the thread whose place differs from this one's in one bit.
#[inline(always)]
fn exchange(value: u32, bit: u32) -> u32 {
    let other;
    // SAFETY: it touches only registers.
    unsafe {
        asm!(
            "shfl.sync.bfly.b32 {}, {}, {}, 31, -1;",
            out(reg32) other,
            in(reg32) value,
            in(reg32) 1u32 << bit,
            options(nomem, nostack),
        );
    }
    other
}
