//! Runs the kernel from the PTX file that is named, and compares it with the same code on the CPU.

use std::error::Error;

use cust::prelude::*;
use rust_kernel::{SAMPLES, SIDE, hits};

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args().nth(1).ok_or("name the PTX file")?;
    let _context = cust::quick_init()?;
    let module = Module::from_ptx(std::fs::read_to_string(path)?, &[])?;
    let stream = Stream::new(StreamFlags::DEFAULT, None)?;
    let image = DeviceBuffer::<u32>::zeroed((SIDE * SIDE) as usize)?;
    let frame = 7u64;
    // SAFETY: the arguments are those of `disc`.
    unsafe { launch!(module.disc<<<SIDE, SIDE, 0, stream>>>(frame, image.as_device_ptr())) }?;
    stream.synchronize()?;

    let image = image.as_host_vec()?;
    let on_cpu = (0..SIDE * SIDE).map(|at| hits(frame, at % SIDE, at / SIDE));
    if !on_cpu.eq(image.iter().copied()) {
        return Err("the kernel and the CPU differ".into());
    }
    let covered = f64::from(image.iter().sum::<u32>()) / f64::from(SIDE * SIDE * SAMPLES);
    println!("the kernel equals the CPU; pi is about {:.3}", 4.0 * covered);
    Ok(())
}
