//! Where samples are computed. Every back end gives the same bits.

pub(crate) mod auto;
pub(crate) mod cpu;
pub mod cuda;

use cpu::Cpu;
use cuda::Cuda;

use crate::element::Element;
use crate::error::{Error, Result};
use crate::request::Request;

/// A CPU or a GPU, chosen at run time.
#[derive(Debug)]
#[non_exhaustive]
pub enum Backend {
    /// SIMD and threads.
    Cpu(Cpu),
    /// An NVIDIA GPU.
    Cuda(Box<Cuda>),
}

impl Backend {
    /// `cpu` or `cuda`: where work is done now. It becomes `cpu` when [`auto`](Self::auto) leaves
    /// its GPU.
    pub fn name(&self) -> &'static str {
        if self.gpu().is_some() { "cuda" } else { "cpu" }
    }

    /// Writes the request's coordinates to `out`, which must hold exactly that many.
    pub fn fill<T: Element>(&self, request: &Request, out: &mut [T]) -> Result<()> {
        match (self.try_gpu(|cuda| cuda.fill(request, out))?, self) {
            (Some(()), _) => Ok(()),
            (None, Self::Cpu(cpu)) => cpu.fill(request, out),
            (None, Self::Cuda(_)) => Cpu::new().fill(request, out),
        }
    }

    /// The request's coordinates in a new buffer. To go fast, reuse one with
    /// [`fill`](Self::fill): touching fresh memory costs several times what the samples do.
    pub fn generate<T: Element>(&self, request: &Request) -> Result<Vec<T>> {
        let len = request.len();
        let mut out = bytemuck::allocation::try_zeroed_vec(len).map_err(|()| {
            Error::Failed(format!("no memory for {len} coordinates; fill the request in chunks"))
        })?;
        self.fill(request, &mut out)?;
        Ok(out)
    }

    /// Writes each pixel's [`product_sum`](cuqmc_kernels::pixel::product_sum) to `sums`, without
    /// storing the samples.
    pub fn product_sums(&self, request: &Request, sums: &mut [u64]) -> Result<()> {
        match (self.try_gpu(|cuda| cuda.product_sums(request, sums))?, self) {
            (Some(()), _) => Ok(()),
            (None, Self::Cpu(cpu)) => cpu.product_sums(request, sums),
            (None, Self::Cuda(_)) => Cpu::new().product_sums(request, sums),
        }
    }
}

impl From<Cpu> for Backend {
    fn from(cpu: Cpu) -> Self {
        Self::Cpu(cpu)
    }
}

impl From<Cuda> for Backend {
    fn from(cuda: Cuda) -> Self {
        Self::Cuda(Box::new(cuda))
    }
}
