//! Running a kernel of the caller's own, such as a renderer that draws its samples as it goes.

use std::mem::MaybeUninit;

use cust::memory::DeviceBuffer;
use cust::stream::{Stream, StreamFlags};
use cust::sys;

use super::Cuda;
use super::kernels::{Entry, argument};
use super::status::Status;
use crate::backend::cuda::Argument;
use crate::backend::cuda::argument::Kind;
use crate::error::{CudaError, Result};

impl Cuda {
    /// Runs the kernel `entry` of the module `ptx`, and waits for it. The driver compiles it on
    /// first use.
    ///
    /// The launch has about `threads` threads, or fewer where those fill the device, so the
    /// kernel must loop over its work.
    ///
    /// ```
    /// use cuqmc::cuda::{Argument, Cuda};
    ///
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
    /// memory that they give it, and leaves valid values where they are copied back.
    pub unsafe fn run(
        &self,
        ptx: &'static str,
        entry: &str,
        threads: u64,
        arguments: &mut [Argument],
    ) -> Result<()> {
        self.with_loaded(|loaded| {
            let (mut parameters, mut copies) = (Vec::new(), Vec::new());
            for Argument(kind) in arguments.iter() {
                let bytes: &[_] = match kind {
                    Kind::Value(bytes) => {
                        parameters.push(Parameter::Bytes(bytes));
                        continue;
                    }
                    Kind::Table(request) => {
                        parameters.extend(loaded.kernels.table(request)?.map(Parameter::Word));
                        continue;
                    }
                    Kind::Input(bytes) => bytes,
                    Kind::InOut(bytes) => bytes,
                };
                let copy = upload(bytes)?;
                parameters.push(Parameter::Word(copy.as_device_ptr().as_raw()));
                copies.push(copy);
            }
            let parameters: Vec<_> = parameters.iter().map(Parameter::address).collect();
            // Unlike a non-blocking stream, this one waits for the uploads.
            let stream = Stream::new(StreamFlags::DEFAULT, None).during("creating a stream")?;
            let (kernels, name) = (&mut loaded.kernels, entry);
            let entry = Entry { ptx, name };
            kernels.launch(&self.context, entry, threads, stream.as_inner(), &parameters)?;
            stream.synchronize().running(name)?;

            let is_copied = |kind: &&mut Kind| matches!(kind, Kind::Input(_) | Kind::InOut(_));
            let copied = arguments.iter_mut().map(|Argument(kind)| kind).filter(is_copied);
            for (kind, copy) in copied.zip(copies) {
                if let Kind::InOut(bytes) = kind {
                    download(&copy, bytes)?;
                }
            }
            Ok(())
        })
    }
}

enum Parameter<'a> {
    Bytes(&'a [MaybeUninit<u8>]),
    Word(u64),
}

impl Parameter<'_> {
    fn address(&self) -> *mut std::ffi::c_void {
        match self {
            Self::Bytes(bytes) => bytes.as_ptr().cast_mut().cast(),
            Self::Word(word) => argument(word),
        }
    }
}

fn upload(bytes: &[MaybeUninit<u8>]) -> Result<DeviceBuffer<u8>, CudaError> {
    let (size, action) = (bytes.len(), format!("uploading {} bytes", bytes.len()));
    // SAFETY: only a kernel reads it. Even an empty slice gets an address.
    let copy = unsafe { DeviceBuffer::uninitialized(size.max(1)) }.during(&action)?;
    if size > 0 {
        // SAFETY: both sides hold `size` bytes.
        unsafe { sys::cuMemcpyHtoD_v2(copy.as_device_ptr().as_raw(), bytes.as_ptr().cast(), size) }
            .during(&action)?;
    }
    Ok(copy)
}

fn download(copy: &DeviceBuffer<u8>, bytes: &mut [MaybeUninit<u8>]) -> Result<(), CudaError> {
    let (address, size) = (copy.as_device_ptr().as_raw(), bytes.len());
    if size == 0 {
        return Ok(());
    }
    // SAFETY: `copy` was uploaded from these bytes.
    unsafe { sys::cuMemcpyDtoH_v2(bytes.as_mut_ptr().cast(), address, size) }
        .during(format_args!("downloading {size} bytes"))
}
