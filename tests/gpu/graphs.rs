//! Fills that a CUDA graph captures.

use std::ffi::c_void;
use std::ptr::null_mut;

use cuqmc::cuda::Cuda;
use cuqmc::{Family, Request};

use crate::cases::{assert_filled, domains, fills, with_own_table};
use crate::driver::{Buffer, Stream, call, open, status};

/// An executable graph. Its context frees it.
struct Graph(*mut c_void);

impl Graph {
    /// What `work` queues, captured in the strictest mode, or the driver's code.
    fn capture(stream: Stream, work: impl FnOnce()) -> Result<Self, u32> {
        let (mut graph, mut to_run) = (null_mut::<c_void>(), null_mut());
        call!(cuStreamBeginCapture_v2(stream.0, 0u32));
        work();
        match status!(cuStreamEndCapture(stream.0, &raw mut graph)) {
            0 => call!(cuGraphInstantiateWithFlags(&raw mut to_run, graph, 0u64)),
            code => return Err(code),
        }
        Ok(Self(to_run))
    }

    fn run(&self, stream: Stream) {
        call!(cuGraphLaunch(self.0, stream.0));
        stream.wait();
    }
}

fn use_many_other_tables(cuda: &Cuda) {
    for request in (100..240).map(with_own_table) {
        cuda.fill(&request, &mut vec![0f32; request.len()]).unwrap();
    }
}

#[test]
fn every_prepared_request_is_captured_and_outlives_other_tables() {
    let (cuda, stream) = (open(), Stream::new());
    let normal = Request::points(Family::Sobol).seed(1).count(9).normal(true);
    let all = fills().chain(domains()).chain([normal.clone(), normal.fast_normal(true)]);
    let mut held = Vec::new();
    for request in all.map(|builder| builder.build().unwrap()).chain([with_own_table(0)]) {
        let later = request.with_range(request.start() + 1, 2).unwrap();
        held.push((cuda.prepare(&request).unwrap(), Buffer::for_words(&later), later));
    }
    let graph = Graph::capture(stream, || {
        for (_, out, request) in &held {
            out.fill::<f32>(&cuda, request, stream).unwrap();
        }
    });
    stream.wait();
    assert!(held.iter().all(|(_, out, _)| out.read::<u8>().iter().all(|&byte| byte == 0)));
    use_many_other_tables(&cuda);
    drop(cuda);
    graph.unwrap().run(stream);
    held.iter().for_each(|(_, out, request)| assert_filled(request, out));
}

/// The capture is the first use of the kernel and of the table, or the second.
#[test]
fn an_unprepared_request_is_captured_and_its_table_kept() {
    for is_warm in [false, true] {
        let (cuda, stream, request) = (open(), Stream::new(), with_own_table(0));
        let out = Buffer::for_words(&request);
        if is_warm {
            Buffer::for_words(&request).fill::<f32>(&cuda, &request, stream).unwrap();
        }
        let graph = Graph::capture(stream, || out.fill::<f32>(&cuda, &request, stream).unwrap());
        use_many_other_tables(&cuda);
        graph.unwrap().run(stream);
        assert_filled(&request, &out);
    }
}

#[test]
fn other_work_of_ours_leaves_a_capture_valid_and_strict() {
    let (cuda, stream, request) = (open(), Stream::new(), with_own_table(0));
    let fill = || cuda.fill(&request, &mut vec![0f32; request.len()]).unwrap();
    assert!(Graph::capture(stream, fill).is_ok());
    let mut address = 0u64;
    let fill_and_allocate = || {
        fill();
        assert_eq!(status!(cuMemAlloc_v2(&raw mut address, 16usize)), 900);
    };
    assert_eq!(Graph::capture(stream, fill_and_allocate).err(), Some(901));
}

#[test]
fn a_wait_spoils_a_capture_and_says_so() {
    let (cuda, stream) = (open(), Stream::new());
    // SAFETY: the stream is alive.
    let waits: [&dyn Fn() -> _; 2] = [&|| unsafe { cuda.wait_for(stream.0) }, &|| cuda.wait()];
    for wait in waits {
        let refused = || assert!(wait().unwrap_err().to_string().contains("graph"));
        assert_eq!(Graph::capture(stream, refused).err(), Some(901));
    }
}
