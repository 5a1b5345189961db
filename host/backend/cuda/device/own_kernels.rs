//! Running a kernel of the caller's own, such as a renderer that draws its samples as it goes.

use std::ffi::c_void;

use super::handle::Cuda;
use super::state::argument;
use crate::backend::cuda::argument::{Argument, Bytes, Kind};
use crate::backend::cuda::driver::{Memory, Status, Stream};
use crate::error::Result;

impl Cuda {
    /// Runs the kernel `entry` of the module `ptx`, and waits for it. The driver compiles the module
    /// on first use. Its global variables keep their values from one call to the next.
    ///
    /// The launch has about `threads` threads, or fewer where those fill the device, so the
    /// kernel must loop over its work.
    ///
    /// ```
    /// use cuqmc::cuda::{Argument, Cuda};
    ///
    /// # if Cuda::device_count() == 0 { return Ok(()); }
    /// let mut values = [1u32 << 30, 1 << 31];
    /// let arguments = &mut [Argument::in_out(&mut values), Argument::value(&2u64)];
    /// // SAFETY: this kernel takes an address, and the number of words there.
    /// unsafe { Cuda::new()?.run(cuqmc::ptx::SAMPLERS, "u32_to_f32", 2, arguments) }?;
    /// assert_eq!(values.map(f32::from_bits), [0.25, 0.5]);
    /// # Ok::<(), cuqmc::Error>(())
    /// ```
    ///
    /// # Safety
    ///
    /// The arguments are the kernel's parameters, in order and size. The kernel stays inside the
    /// memory that they give it, and leaves valid values where they are copied back. No other
    /// thread writes to an [input](Argument::input) during the call, as it could to an atomic.
    pub unsafe fn run(
        &self,
        ptx: &'static str,
        entry: &str,
        threads: u64,
        arguments: &mut [Argument],
    ) -> Result<()> {
        // SAFETY: the caller's.
        unsafe { self.run_each(ptx, entry, arguments, [(threads, None::<()>)]) }
    }

    /// [`run`](Self::run) for several launches, each with its threads, that wait only once. A
    /// launch's own value, if it has one, is the kernel's last parameter.
    pub(crate) unsafe fn run_each<T>(
        &self,
        ptx: &'static str,
        entry: &str,
        arguments: &mut [Argument],
        launches: impl IntoIterator<Item = (u64, Option<T>)>,
    ) -> Result<()> {
        self.device.with_loaded(|context, loaded| {
            let kernel = loaded.kernels.get(context, ptx, entry)?;
            // After a failure this is dropped, which waits for the copies that borrow the arguments.
            let mut workspace = match loaded.workspace.take() {
                Some(kept) => kept,
                None => Workspace { stream: Stream::new(context)?, copies: Vec::new() },
            };
            let Workspace { stream, copies } = &mut workspace;
            let mut spare = std::mem::take(copies).into_iter();
            // The tables are held, so that making room for one argument cannot free another.
            let (mut parameters, mut tables, mut results) = (Vec::new(), Vec::new(), Vec::new());
            for Argument(kind) in arguments.iter() {
                match *kind {
                    Kind::Value(bytes) => parameters.push(Parameter::Bytes(bytes)),
                    Kind::Table(request) => {
                        let table = loaded.table(context, request)?;
                        parameters.extend(table.arguments().map(Parameter::Word));
                        tables.push(table);
                    }
                    Kind::Input(bytes) | Kind::InOut(bytes) => {
                        let Bytes { start, len, .. } = bytes;
                        let copy = match spare.next().filter(|kept| kept.bytes() >= len) {
                            Some(kept) => kept,
                            None => loaded.making_room(context, |_| Memory::new(context, len))?,
                        };
                        // SAFETY: the argument borrows these bytes, and nobody writes them now.
                        unsafe { copy.upload(start, len, stream) }
                            .during(format_args!("uploading {len} bytes"))?;
                        parameters.push(Parameter::Word(copy.address()));
                        results.push(matches!(kind, Kind::InOut(_)).then_some(bytes));
                        copies.push(copy);
                    }
                }
            }
            for (threads, own) in launches {
                let shared = parameters.iter().map(Parameter::address);
                let parameters: Vec<_> = shared.chain(own.as_ref().map(argument)).collect();
                let threads = threads.min(kernel.ample_threads());
                // SAFETY: the caller vouches for the arguments, which live until the wait below.
                unsafe { kernel.launch(entry, threads, stream.raw(), &parameters) }?;
            }
            for (copy, result) in copies.iter().zip(results) {
                if let Some(Bytes { start, len, .. }) = result {
                    // SAFETY: the copy was made from these bytes, which the argument borrows mutably.
                    unsafe { copy.download(start, len, stream) }.running(entry)?;
                }
            }
            stream.wait().running(entry)?;
            copies.retain(|copy| copy.bytes() <= LARGEST_COPY_KEPT);
            loaded.workspace = Some(workspace);
            Ok(())
        })
    }
}

/// What one run leaves for the next, because making it anew takes longer than a small kernel.
pub struct Workspace {
    /// First, so that it is waited for before the memory is freed.
    stream: Stream,
    /// For the arguments that are copied, in their order.
    copies: Vec<Memory>,
}

const LARGEST_COPY_KEPT: usize = 16 << 20;

enum Parameter<'a> {
    Bytes(Bytes<'a>),
    Word(u64),
}

impl Parameter<'_> {
    fn address(&self) -> *mut c_void {
        match self {
            Self::Bytes(bytes) => bytes.start,
            Self::Word(word) => argument(word),
        }
    }
}
