//! Prepared requests, and fills that a CUDA graph captures.

use std::ffi::c_void;
use std::ptr::null_mut;

use cuqmc::cuda::{Cuda, RawStream};
use cuqmc::{Error, Family, Request, Scramble};
use cust::memory::DeviceBuffer;
use cust::stream::Stream;

use crate::cases::{assert_same_bits, domains, fills};
use crate::driver::{open, stand_in_only, stream, take_counters};

// `cust` has no capture.
unsafe extern "C" {
    fn cuStreamBeginCapture_v2(stream: RawStream, mode: u32) -> u32;
    fn cuStreamEndCapture(stream: RawStream, graph: &mut *mut c_void) -> u32;
    fn cuGraphInstantiateWithFlags(to_run: &mut *mut c_void, graph: *mut c_void, flags: u64)
    -> u32;
    fn cuGraphLaunch(to_run: *mut c_void, stream: RawStream) -> u32;
}

/// An executable graph. Its context frees it.
struct Graph(*mut c_void);

impl Graph {
    /// What `work` queues, captured in the strictest mode, or the driver's code.
    fn capture(stream: &Stream, work: impl FnOnce()) -> Result<Self, u32> {
        let (mut graph, mut to_run) = (null_mut(), null_mut());
        // SAFETY: the stream is alive, and the driver writes the two handles.
        unsafe {
            assert_eq!(cuStreamBeginCapture_v2(stream.as_inner(), 0), 0);
            work();
            match cuStreamEndCapture(stream.as_inner(), &mut graph) {
                0 => assert_eq!(cuGraphInstantiateWithFlags(&mut to_run, graph, 0), 0),
                code => return Err(code),
            }
        }
        Ok(Self(to_run))
    }

    fn run(&self, stream: &Stream) {
        // SAFETY: both are alive, and so is the memory that the graph fills.
        assert_eq!(unsafe { cuGraphLaunch(self.0, stream.as_inner()) }, 0);
        stream.synchronize().unwrap();
    }
}

/// On a real driver a capture forbids calls on every thread, and so would fail the other tests.
macro_rules! open_alone {
    () => {{
        stand_in_only!("");
        open()
    }};
}

/// Each seed has a table of its own.
fn scrambled(seed: u64) -> Request {
    Request::points(Family::Sobol).scramble(Scramble::Matrix).seed(seed).count(9).build().unwrap()
}

fn use_many_other_tables(cuda: &Cuda) {
    for request in (100..120).map(scrambled) {
        cuda.fill(&request, &mut vec![0f32; request.len()]).unwrap();
    }
}

fn buffer(request: &Request) -> DeviceBuffer<f32> {
    DeviceBuffer::zeroed(request.len()).unwrap()
}

#[track_caller]
fn assert_filled(request: &Request, out: &DeviceBuffer<f32>) {
    assert_same_bits::<f32>(request, bytemuck::cast_slice(&out.as_host_vec().unwrap()));
}

#[test]
fn every_prepared_request_is_captured_and_outlives_other_tables() {
    let (cuda, stream) = (open_alone!(), stream());
    let normal = Request::points(Family::Sobol).seed(1).count(9).normal(true);
    let mut held = Vec::new();
    for request in fills()
        .chain(domains())
        .chain([normal.clone(), normal.fast_normal(true)])
        .map(|builder| builder.build().unwrap())
    {
        let later = request.with_range(request.start() + 1, 2).unwrap();
        held.push((cuda.prepare(&request).unwrap(), buffer(&later), later));
    }
    let graph = Graph::capture(&stream, || {
        for (_, out, request) in &mut held {
            cuda.fill_device(request, out, &stream).unwrap();
        }
    });
    stream.synchronize().unwrap();
    assert_eq!(take_counters().launches, 0);
    use_many_other_tables(&cuda);
    drop(cuda);
    graph.unwrap().run(&stream);
    held.iter().for_each(|(_, out, request)| assert_filled(request, out));
    // The context goes with the last `Prepared`, and these must go before it.
    drop(stream);
    let (_prepared, buffers): (Vec<_>, Vec<_>) = held.into_iter().map(|it| (it.0, it.1)).unzip();
    drop(buffers);
}

#[test]
fn a_prepared_fill_only_queues_launches() {
    // Each count is what opening, preparing and this test's own buffer use.
    stand_in_only!(
        "fail=cuModuleLoadDataEx:999@2,fail=cuModuleGetFunction:999@2,fail=cuMemAlloc:999@2,\
         fail=cuMemcpyHtoD:999@1,fail=cuCtxSynchronize:999@1,fail=cuStreamIsCapturing:999,\
         fail=cuOccupancyMaxPotentialBlockSize:999@2,fail=cuStreamSynchronize:999@1"
    );
    let (cuda, request) = (Cuda::new().unwrap(), scrambled(0));
    cuda.make_current().unwrap();
    let (_prepared, mut out, stream) =
        (cuda.prepare(&request).unwrap(), buffer(&request), stream());
    for _ in 0..3 {
        cuda.fill_device(&request, &mut out, &stream).unwrap();
    }
    // SAFETY: the stream is alive.
    unsafe { cuda.wait_for(stream.as_inner()) }.unwrap();
    assert_eq!(take_counters().launches, 3);
    assert_filled(&request, &out);
}

#[test]
fn an_unprepared_table_is_refused_and_the_capture_goes_on() {
    let (cuda, stream, request) = (open_alone!(), stream(), scrambled(0));
    let mut out = buffer(&request);
    let graph = Graph::capture(&stream, || {
        let error = cuda.fill_device(&request, &mut out, &stream).unwrap_err();
        assert!(matches!(&error, Error::Invalid(why) if why.contains("prepare")), "{error}");
    });
    assert!(graph.is_ok());
}

#[test]
fn a_table_that_was_only_used_before_the_capture_is_kept_too() {
    let (cuda, stream, request) = (open_alone!(), stream(), scrambled(0));
    let (mut warm_up, mut out) = (buffer(&request), buffer(&request));
    cuda.fill_device(&request, &mut warm_up, &stream).unwrap();
    let graph = Graph::capture(&stream, || cuda.fill_device(&request, &mut out, &stream).unwrap());
    use_many_other_tables(&cuda);
    graph.unwrap().run(&stream);
    assert_filled(&request, &out);
}

#[test]
fn a_table_that_is_let_go_is_freed_in_its_turn() {
    let table_bytes = size_of_val(scrambled(0).table());
    stand_in_only!(&format!("memory={}", 2 * table_bytes));
    let cuda = Cuda::new().unwrap();
    let held = [0, 1].map(|seed| cuda.prepare(&scrambled(seed)).unwrap());
    assert!(cuda.prepare(&scrambled(2)).is_err());
    drop(held);
    assert!(cuda.prepare(&scrambled(2)).is_ok());
}

#[test]
fn what_waits_or_allocates_spoils_a_capture_and_says_so() {
    let (cuda, stream, request) = (open_alone!(), stream(), scrambled(0));
    let mut out = buffer(&request);
    let explained = |outcome: cuqmc::Result<()>| outcome.unwrap_err().to_string().contains("graph");
    let forbidden: [&mut dyn FnMut() -> bool; 5] = [
        &mut || explained(cuda.prepare(&request).map(drop)),
        &mut || explained(cuda.fill(&request, &mut vec![0f32; request.len()])),
        // SAFETY: the stream is alive.
        &mut || explained(unsafe { cuda.wait_for(stream.as_inner()) }),
        &mut || cust::context::CurrentContext::synchronize().is_err(),
        // This uses the default stream.
        &mut || out.set_zero().is_err(),
    ];
    for is_refused in forbidden {
        assert_eq!(Graph::capture(&stream, || assert!(is_refused())).err(), Some(901));
    }
}
