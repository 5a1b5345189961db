//! Our fills and cuRAND's between CUDA events.
//!
//! On the stand-in driver all of it runs at a small size, and no time is reported.

use std::time::Duration;

use anyhow::{Result, ensure};
use cuqmc::Dtype;
use cuqmc::cuda::Cuda;
use cuqmc::kernels::tables::words;
use cuqmc::ptx::Launch;
use cust::event::{Event, EventFlags};
use cust::launch;
use cust::memory::DeviceBuffer;
use cust::module::Module;
use cust::stream::{Stream, StreamFlags};

use crate::cases::{self, DIMENSIONS};
use crate::markdown::table;

/// Each row of a block of `fill_curand` writes a run of points.
const RUNS_A_BLOCK: u32 = 8;

/// A long run pays less for `curand_init`, and short ones keep more threads busy.
const RUN_LENGTHS: [u32; 4] = [16, 64, 256, 1024];

/// cuRAND's least time for `count` points, over every length of run that divides them.
fn curand(cuda: &Cuda, count: u32) -> Result<Duration> {
    let (request, coordinates) = cases::curand_points(count.min(1 << 14).into())?;
    let expected: Vec<u32> = coordinates.into_iter().map(cases::curand_uniform).collect();
    cuda.make_current()?;
    let module = Module::from_ptx(crate::compiled("timed.ptx")?, &[])?;
    let (kernel, stream) =
        (module.get_function("fill_curand")?, Stream::new(StreamFlags::DEFAULT, None)?);
    let matrices = DeviceBuffer::from_slice(words(request.table()))?;
    let (start, end) = (Event::new(EventFlags::DEFAULT)?, Event::new(EventFlags::DEFAULT)?);
    let mut least = Duration::MAX;
    for length in
        RUN_LENGTHS.into_iter().filter(|length| count.is_multiple_of(length * RUNS_A_BLOCK))
    {
        let out = DeviceBuffer::<u32>::zeroed((count * DIMENSIONS) as usize)?;
        let (blocks, block) = (count / length / RUNS_A_BLOCK, (DIMENSIONS, RUNS_A_BLOCK));
        for _ in 0..6 {
            start.record(&stream)?;
            // SAFETY: the runs add up to `count` points, and there is a matrix for each column.
            unsafe {
                launch!(kernel<<<blocks, block, 0, stream>>>(out.as_device_ptr(), matrices.as_device_ptr(), length))
            }?;
            end.record(&stream)?;
            end.synchronize()?;
            least = least.min(end.elapsed(&start)?);
        }
        ensure!(out.as_host_vec()?.starts_with(&expected), "cuRAND's points are not Sobol's");
    }
    ensure!(least < Duration::MAX, "no length of run divides {count} points");
    Ok(least)
}

/// Prints the table of timings, or why there is none.
pub fn report() -> Result<()> {
    let cuda = Cuda::new()?;
    let small = [4, 2];
    let is_a_gpu = cuda.time_fill::<f32>(&cases::fills(small)?[0].1)?.is_some();
    // 256 MiB, which is more than any GPU's cache.
    let fills = cases::fills(if is_a_gpu { [512, 256] } else { small })?;
    let values = fills[0].1.len();
    let curand = curand(&cuda, values as u32 / DIMENSIONS)?;
    let row = |name: &str, kernel: &str, time: Duration| {
        let (rate, ratio) =
            (values as f64 / time.as_secs_f64() / 1e9, curand.div_duration_f64(time));
        format!("{name} | `{kernel}` | {rate:.1} | {ratio:.2}")
    };
    let mut rows = vec![row("cuRAND's Sobol'", "fill_curand", curand)];
    for (name, request) in &fills {
        let kernel = Launch::fill(request, Dtype::F32)?.entry;
        rows.extend(cuda.time_fill::<f32>(request)?.map(|time| row(name, &kernel, time)));
    }
    if is_a_gpu {
        let heading = "Fill | Kernel | 10^9 coordinates per second | Times cuRAND's speed";
        println!("{}, {} MiB of `f32`:\n", cuda.device_name(), values >> 18);
        println!("{}", table(heading, rows));
    } else {
        println!(
            "The timing code ran on the stand-in driver, which is no GPU, so it prints no times."
        );
    }
    Ok(())
}
