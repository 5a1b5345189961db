//! The processor's floating-point mode, which a caller may have changed.
//!
//! The samplers rely on rounding to nearest, even for integer output: Halton's vector code finds
//! digits with `f64` arithmetic.

use std::hint::black_box;

/// Runs `work` in the default floating-point mode, and then restores the calling thread's own.
///
/// The default mode rounds to nearest, keeps subnormal numbers and traps nothing. Requests, fills
/// and integrations do this by themselves. You need it only to call [`kernels`](crate::kernels) on
/// a thread where C code has called `fesetround` or turned on flush-to-zero. It acts on x86-64 and
/// 64-bit ARM; elsewhere it only runs `work`.
#[inline]
pub fn with_default_floats<R>(work: impl FnOnce() -> R) -> R {
    let callers = register::read();
    let _restore = (callers & register::MODE != register::DEFAULT).then(|| {
        // SAFETY: this is the mode that compiled Rust assumes.
        unsafe { register::write(register::DEFAULT) };
        Restore(callers)
    });
    // The compiler takes arithmetic to be independent of the mode. These barriers keep it from
    // moving any of the work across the two writes.
    black_box(black_box(work)())
}

struct Restore(register::Bits);

impl Drop for Restore {
    fn drop(&mut self) {
        // SAFETY: the thread had this mode when it called us.
        unsafe { register::write(self.0) };
    }
}

/// MXCSR.
#[cfg(target_arch = "x86_64")]
mod register {
    use std::arch::asm;

    pub type Bits = u32;
    /// The lowest six bits only record which exceptions have happened.
    pub const MODE: Bits = !0x3f;
    pub const DEFAULT: Bits = 0x1f80;

    #[inline]
    pub fn read() -> Bits {
        let mut bits = 0;
        // SAFETY: it stores four bytes in `bits`.
        unsafe { asm!("stmxcsr [{}]", in(reg) &raw mut bits, options(nostack, preserves_flags)) };
        bits
    }

    pub unsafe fn write(bits: Bits) {
        // SAFETY: it loads four bytes from `bits`, and the caller vouches for the mode.
        unsafe { asm!("ldmxcsr [{}]", in(reg) &raw const bits, options(nostack)) };
    }
}

/// FPCR.
#[cfg(target_arch = "aarch64")]
mod register {
    use std::arch::asm;

    pub type Bits = u64;
    pub const MODE: Bits = !0;
    pub const DEFAULT: Bits = 0;

    #[inline]
    pub fn read() -> Bits {
        let bits;
        // SAFETY: it only reads a register.
        unsafe { asm!("mrs {}, fpcr", out(reg) bits, options(nostack, preserves_flags)) };
        bits
    }

    pub unsafe fn write(bits: Bits) {
        // SAFETY: the caller vouches for the mode.
        unsafe { asm!("msr fpcr, {}", in(reg) bits, options(nostack)) };
    }
}

#[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
mod register {
    pub type Bits = u32;
    pub const MODE: Bits = !0;
    pub const DEFAULT: Bits = 0;

    pub fn read() -> Bits {
        DEFAULT
    }

    pub unsafe fn write(_: Bits) {}
}
