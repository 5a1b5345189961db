//! A caller's own buffer, stream and context.

use cuqmc::cuda::Cuda;
use cuqmc::{Family, Request, Sampler, Scramble};
use cust::context::legacy::{Context, ContextFlags};
use cust::device::Device;
use cust::memory::DeviceBuffer;
use cust::sys::{CUcontext, cuCtxGetCurrent};

use crate::cases::{assert_parity, assert_same_bits};
use crate::driver::{configure, open, stand_in_only, stream, take_counters};

fn request() -> Request {
    Request::pixels(Sampler::default()).size(9, 7).count(5).dimensions(4).build().unwrap()
}

fn current() -> CUcontext {
    let mut context = std::ptr::null_mut();
    // SAFETY: the driver only writes the handle.
    unsafe { cuCtxGetCurrent(&mut context) };
    context
}

fn own_context() -> Context {
    configure("");
    cust::init(cust::CudaFlags::empty()).unwrap();
    Context::create_and_push(ContextFlags::SCHED_AUTO, Device::get_device(0).unwrap()).unwrap()
}

#[test]
fn a_fill_in_the_callers_context() {
    let (_context, request) = (own_context(), request());
    // SAFETY: the context is dropped last.
    let cuda = unsafe { Cuda::in_current_context() }.unwrap();
    let (mut out, stream) = (DeviceBuffer::<f32>::zeroed(request.len()).unwrap(), stream());
    cuda.fill_device(&request, &mut out, &stream).unwrap();
    stream.synchronize().unwrap();
    assert_same_bits::<f32>(&request, bytemuck::cast_slice(&out.as_host_vec().unwrap()));
}

#[test]
fn a_device_fill_neither_waits_nor_copies() {
    stand_in_only!("fail=cuMemcpyDtoH:999,fail=cuMemcpyDtoHAsync:999");
    let (cuda, request) = (Cuda::new().unwrap(), request());
    cuda.make_current().unwrap();
    let (mut out, stream) = (DeviceBuffer::<f32>::zeroed(request.len()).unwrap(), stream());
    for _ in 0..2 {
        cuda.fill_device(&request, &mut out, &stream).unwrap();
    }
    assert_eq!(take_counters().launches, 0);
    stream.synchronize().unwrap();
    assert_eq!(take_counters().launches, 2);
}

#[test]
fn the_threads_context_is_left_as_it_was() {
    let _context = own_context();
    let before = current();
    let cuda = Cuda::new().unwrap();
    assert_parity::<f32>(&cuda, &request());
    drop(cuda);
    assert_eq!(current(), before);
}

#[test]
fn without_a_current_context_the_message_says_so() {
    configure("");
    // SAFETY: it fails.
    let message = unsafe { Cuda::in_current_context() }.unwrap_err().to_string();
    assert!(message.contains("no current context"), "{message}");
}

/// Each seed has its own matrices, so the first ones are dropped while fills are still queued.
#[test]
fn queued_fills_survive_more_tables_than_are_kept() {
    let (cuda, stream) = (open(), stream());
    let queue = |seed| {
        let points = Request::points(Family::Sobol).scramble(Scramble::Matrix).seed(seed);
        let request = points.count(9).build().unwrap();
        let mut out = DeviceBuffer::<u32>::zeroed(request.len()).unwrap();
        cuda.fill_device(&request, &mut out, &stream).unwrap();
        (request, out)
    };
    let fills: Vec<_> = (0..20).map(queue).collect();
    stream.synchronize().unwrap();
    for (request, out) in fills {
        assert_same_bits::<u32>(&request, bytemuck::cast_slice(&out.as_host_vec().unwrap()));
    }
}

/// These threads share the process's one machine, as a program's would.
#[test]
fn threads_share_one_back_end() {
    let cuda = Cuda::new().unwrap().chunk_bytes(1024);
    std::thread::scope(|scope| {
        for start in 0..3 {
            let (cuda, request) = (&cuda, request().with_range(start, 5).unwrap());
            scope.spawn(move || assert_parity::<f32>(cuda, &request));
        }
    });
}

#[test]
fn an_address_names_its_device_and_others_are_refused() {
    stand_in_only!("devices=2");
    let cuda = Cuda::on_device(1).unwrap();
    cuda.make_current().unwrap();
    let buffer = DeviceBuffer::<u8>::zeroed(1000).unwrap();
    let pinned = cust::memory::LockedBuffer::new(&0u8, 16).unwrap();
    let address = buffer.as_device_ptr().as_raw();
    assert_eq!((cuda.ordinal(), Cuda::device_of(address + 4, 996).unwrap()), (1, 1));
    let host = [0u8; 16];
    for (address, bytes, cause) in [
        (address + 4, 997, "ends after 996"),
        (host.as_ptr().addr() as u64, 16, "not in a GPU's memory"),
        (pinned.as_ptr().addr() as u64, 16, "not in a GPU's memory"),
        (0, 0, "not in a GPU's memory"),
    ] {
        let error = Cuda::device_of(address, bytes).unwrap_err();
        assert!(matches!(&error, cuqmc::Error::Invalid(why) if why.contains(cause)), "{error}");
    }
}
