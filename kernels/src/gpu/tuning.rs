//! What a GPU's compilers do not find by themselves. Nothing here changes a value, and on a CPU
//! all of it is plain Rust.

pub(crate) use imp::{halves, keep_rolled, opaque, square_root, xor_if_set};

/// The inverse of [`halves`].
#[cfg(any(test, all(target_os = "cuda", feature = "entries")))]
#[inline(always)]
pub(crate) fn whole([low, high]: [u32; 2]) -> u64 {
    #[cfg(not(target_os = "cuda"))]
    let value = u64::from(low) | (u64::from(high) << 32);
    #[cfg(target_os = "cuda")]
    // SAFETY: one instruction from two registers to one.
    let value = unsafe {
        let value;
        core::arch::asm!("mov.b64 {}, {{{}, {}}};", out(reg64) value, in(reg32) low, in(reg32) high, options(pure, nomem, nostack));
        value
    };
    value
}

/// [`opaque`] for 64 bits.
#[cfg(all(target_os = "cuda", feature = "entries"))]
#[inline(always)]
pub(crate) fn opaque_wide(value: u64) -> u64 {
    let hidden;
    // SAFETY: one instruction from a register to a register.
    unsafe {
        core::arch::asm!("mov.b64 {}, {};", out(reg64) hidden, in(reg64) value, options(nomem, nostack))
    };
    hidden
}

/// The same slice, with its length hidden.
#[cfg(all(target_os = "cuda", feature = "entries"))]
#[inline(always)]
pub(crate) fn opaque_slice<T>(slice: &[T]) -> &[T] {
    // SAFETY: the length is the same.
    unsafe { slice.get_unchecked(..opaque_wide(slice.len() as u64) as usize) }
}

/// Counts from 0 to below `end` in a loop that no compiler unrolls, which saves registers.
#[inline(always)]
pub(crate) fn rolled(end: u32) -> impl Iterator<Item = u32> {
    let mut next = 0u32;
    core::iter::from_fn(move || {
        keep_rolled();
        let current = next;
        next = opaque(current.wrapping_add(1));
        (current < end).then_some(current)
    })
}

/// `array::from_fn` for up to 16 values, written out. In a loop that stayed rolled, the array would
/// live in local memory.
#[cfg(all(target_os = "cuda", feature = "entries"))]
#[inline(always)]
pub(crate) fn unrolled<T: Copy + Default, const N: usize>(
    mut at: impl FnMut(usize) -> T,
) -> [T; N] {
    const { assert!(N <= 16) };
    let mut values = [T::default(); N];
    macro_rules! set {
        ($($n:literal)*) => {$(
            if let Some(value) = values.get_mut($n) {
                *value = at($n);
            }
        )*};
    }
    set!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15);
    values
}

/// `rare(value)`, for an arm that is seldom taken. `ptxas` would run a short arm in every thread with
/// its results turned off, to save the branch. It does not do that to a loop.
#[inline(always)]
pub(crate) fn behind_branch(value: u32, rare: impl Fn(u32) -> u32) -> u32 {
    rolled(1).fold(value, |value, _| rare(value))
}

#[cfg(not(all(target_os = "cuda", feature = "gpu")))]
mod imp {
    #[inline(always)]
    pub fn opaque(value: u32) -> u32 {
        value
    }

    #[inline(always)]
    pub fn keep_rolled() {}

    #[inline(always)]
    pub fn halves(value: u64) -> [u32; 2] {
        [value as u32, (value >> 32) as u32]
    }

    pub use libm::sqrt as square_root;

    #[inline(always)]
    pub fn xor_if_set(sum: u32, term: u32, bits: u32, place: u32) -> u32 {
        sum ^ term & 0u32.wrapping_sub((bits >> place) & 1)
    }
}

#[cfg(all(target_os = "cuda", feature = "gpu"))]
mod imp {
    use core::arch::asm;

    /// The same value, hidden from LLVM. What is computed from it then stays where it is written:
    /// LLVM cannot move it out of a loop or a branch, where its result would occupy a register.
    #[inline(always)]
    pub fn opaque(value: u32) -> u32 {
        let hidden;
        // SAFETY: one instruction from a register to a register.
        unsafe {
            asm!("mov.b32 {}, {};", out(reg32) hidden, in(reg32) value, options(nomem, nostack))
        };
        hidden
    }

    /// Tells `ptxas`, which sees through [`opaque`], not to unroll the loop that starts here.
    #[inline(always)]
    pub fn keep_rolled() {
        // SAFETY: it is no instruction.
        unsafe { asm!(".pragma \"nounroll\";", options(nomem, nostack)) };
    }

    /// The low and the high word, which are two registers already. LLVM would shift and mask.
    #[inline(always)]
    pub fn halves(value: u64) -> [u32; 2] {
        let (low, high);
        // SAFETY: one instruction from a register to two.
        unsafe {
            asm!("mov.b64 {{{}, {}}}, {};", out(reg32) low, out(reg32) high, in(reg64) value, options(pure, nomem, nostack));
        }
        [low, high]
    }

    /// Correctly rounded, as `libm`'s is, which would work it out in integers.
    #[inline(always)]
    pub fn square_root(value: f64) -> f64 {
        let root;
        // SAFETY: one instruction from a register to a register.
        unsafe {
            asm!("sqrt.rn.f64 {}, {};", out(reg64) root, in(reg64) value, options(pure, nomem, nostack))
        };
        root
    }

    /// `sum`, xor `term` if the bit with this place is set in `bits`. That is one predicated
    /// instruction, and a bit is tested once for all sums that use it.
    #[inline(always)]
    pub fn xor_if_set(mut sum: u32, term: u32, bits: u32, place: u32) -> u32 {
        // SAFETY: it reads and writes only these registers.
        unsafe {
            asm!(
                "{{ .reg .pred %set; setp.ne.b32 %set, {bit}, 0; @%set xor.b32 {sum}, {sum}, {term}; }}",
                sum = inout(reg32) sum,
                term = in(reg32) term,
                bit = in(reg32) bits & (1 << place),
                options(pure, nomem, nostack),
            );
        }
        sum
    }
}
