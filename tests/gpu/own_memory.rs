//! A caller's own buffer, stream and context.

use std::ffi::c_void;
use std::ptr::null_mut;

use cuqmc::cuda::Cuda;
use cuqmc::{Request, Sampler};

use crate::cases::{assert_filled, assert_parity, with_own_table};
use crate::driver::{Buffer, DRIVER, Stream, call, open, start};

fn request() -> Request {
    Request::pixels(Sampler::default()).size(9, 7).count(5).dimensions(4).build().unwrap()
}

fn current() -> *mut c_void {
    let mut context = null_mut();
    call!(cuCtxGetCurrent(&raw mut context));
    context
}

/// Makes a context current that is not the primary one.
fn enter_own_context() {
    start();
    let mut context = null_mut::<c_void>();
    call!(cuInit(0u32));
    call!(cuCtxCreate_v2(&raw mut context, 0u32, 0i32));
}

#[test]
fn a_fill_in_the_callers_context() {
    enter_own_context();
    // SAFETY: the context is never destroyed.
    let (cuda, request) = (unsafe { Cuda::in_current_context() }.unwrap(), request());
    let (out, stream) = (Buffer::for_words(&request), Stream::new());
    out.fill::<f32>(&cuda, &request, stream).unwrap();
    stream.wait();
    assert_filled(&request, &out);
}

#[test]
fn the_threads_context_is_left_as_it_was() {
    enter_own_context();
    let before = current();
    let cuda = Cuda::new().unwrap();
    assert_parity::<f32>(&cuda, &request());
    drop(cuda);
    assert_eq!(current(), before);
}

#[test]
fn without_a_current_context_the_message_says_so() {
    start();
    // SAFETY: it fails.
    let message = unsafe { Cuda::in_current_context() }.unwrap_err().to_string();
    assert!(message.contains("no current context"), "{message}");
}

#[test]
fn queued_fills_survive_more_tables_than_are_kept() {
    let (cuda, streams) = (open(), [Stream::independent(), Stream::independent()]);
    // Each table is read on both streams, and only the second is waited for.
    let queue = |seed| {
        let request = with_own_table(seed);
        let outs = streams.map(|_| Buffer::for_words(&request));
        for (out, stream) in outs.iter().zip(streams) {
            out.fill::<f32>(&cuda, &request, stream).unwrap();
        }
        streams[1].wait();
        (request, outs)
    };
    let fills: Vec<_> = (0..140).map(queue).collect();
    streams[0].wait();
    for (request, outs) in fills {
        outs.iter().for_each(|out| assert_filled(&request, out));
    }
}

/// These threads share the process's one machine, as a program's would.
#[test]
fn threads_share_one_back_end() {
    std::sync::LazyLock::force(&DRIVER);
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
    let (cuda, address, mut pinned) = (open(), Buffer::of(&[0u8; 1000]).address, 0u64);
    call!(cuMemAllocHost_v2(&raw mut pinned, 16usize));
    // A thread that has no context may ask too.
    call!(cuCtxSetCurrent(null_mut::<c_void>()));
    assert_eq!(Cuda::device_of(address + 4, 996).unwrap(), cuda.ordinal());
    let host = [0u8; 16];
    for (address, bytes, cause) in [
        (address + 4, 997, "ends after 996"),
        (host.as_ptr().addr() as u64, 16, "not in a GPU's memory"),
        (pinned, 16, "not in a GPU's memory"),
        (0, 0, "not in a GPU's memory"),
    ] {
        let error = Cuda::device_of(address, bytes).unwrap_err();
        assert!(matches!(&error, cuqmc::Error::Invalid(why) if why.contains(cause)), "{error}");
    }
}
