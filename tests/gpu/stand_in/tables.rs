//! When tables are uploaded, and what becomes of their memory.

use cuqmc::cuda::Cuda;
use cuqmc::internal::RequestCache;
use cuqmc::{Family, Request};

use super::{configure, take_counters};
use crate::cases::{assert_filled, assert_parity, with_own_table};
use crate::driver::{Buffer, Stream};

fn open_with(settings: &str) -> Cuda {
    configure(settings);
    let cuda = Cuda::new().unwrap();
    cuda.make_current().unwrap();
    cuda
}

#[test]
fn a_repeated_or_prepared_fill_only_queues_a_launch() {
    // Each count is what opening, the first use and this test's own buffer take.
    let limits = "fail=cuModuleLoadDataEx:999@2,fail=cuModuleGetFunction:999@2,\
                  fail=cuMemAlloc:999@2,fail=cuMemcpyHtoDAsync:999@1,fail=cuMemcpyDtoHAsync:999";
    for is_prepared in [false, true] {
        let (cuda, mut cache) = (open_with(limits), RequestCache::new());
        let mut halton = |start| {
            let options = Request::points(Family::Halton).seed(1).start(start).count(9);
            cache.find(options).unwrap_or_else(|miss| cache.keep(miss.build().unwrap()))
        };
        let (out, stream) = (Buffer::for_words(&halton(0)), Stream::new());
        let _prepared = is_prepared.then(|| cuda.prepare(&halton(0)).unwrap());
        if !is_prepared {
            out.fill::<f32>(&cuda, &halton(0), stream).unwrap();
            stream.wait();
        }
        take_counters();
        for start in [0, 9, 18] {
            out.fill::<f32>(&cuda, &halton(start), stream).unwrap();
        }
        let queued = take_counters();
        stream.wait();
        assert_eq!((queued.waits, queued.launches, take_counters().launches), (0, 0, 3));
        assert_filled(&halton(18), &out);
    }
}

/// The stand-in runs a launch only when something waits for it, and here no event ever passes.
#[test]
fn no_upload_waits_for_another_stream() {
    let (cuda, request) = (open_with("fail=cuEventQuery:600"), with_own_table(0));
    let out = Buffer::for_words(&request);
    for stream in [Stream::new(), Stream(std::ptr::null_mut())] {
        for seed in 0..100 {
            out.fill::<f32>(&cuda, &with_own_table(seed), stream).unwrap();
        }
    }
    assert_eq!(take_counters().launches, 0);
}

#[test]
fn old_tables_give_their_memory_to_new_ones() {
    let cuda = open_with("fail=cuMemAlloc:999@70,fail=cuMemFree:999,fail=cuCtxSynchronize:999");
    let (out, stream) = (Buffer::for_words(&with_own_table(0)), Stream::new());
    for request in (0..200).map(with_own_table) {
        out.fill::<f32>(&cuda, &request, stream).unwrap();
        stream.wait();
        assert_filled(&request, &out);
    }
}

#[test]
fn a_table_that_is_let_go_is_freed_when_memory_is_short() {
    // A table is given up to half as much room again.
    let cuda = open_with(&format!("memory={}", 3 * size_of_val(with_own_table(0).table()) - 1));
    let held = [0, 1].map(|seed| cuda.prepare(&with_own_table(seed)).unwrap());
    assert!(cuda.prepare(&with_own_table(2)).is_err());
    drop(held);
    assert!(cuda.prepare(&with_own_table(2)).is_ok());
}

#[test]
fn idle_tables_and_lanes_make_room_on_a_small_device() {
    let cuda = open_with(&format!("memory={}", 3 * size_of_val(with_own_table(0).table())));
    (0..6).for_each(|seed| assert_parity::<f32>(&cuda, &with_own_table(seed)));
}

#[test]
fn tables_and_kernels_are_loaded_once() {
    // The two modules are the probe of `Cuda::new` and the fill.
    let cuda = open_with("fail=cuMemcpyHtoDAsync:999@1,fail=cuModuleLoadDataEx:999@2");
    let request = Request::points(Family::Sobol).count(2000).dimensions(4).build().unwrap();
    let cuda = cuda.chunk_bytes(4096);
    assert_parity::<f32>(&cuda, &request);
    assert_parity::<u32>(&cuda, &request.with_range(5, 50).unwrap());
    assert!(cuda.fill(&with_own_table(0), &mut [0f32; 144]).is_err());
}
