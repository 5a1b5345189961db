//! Contexts, the order of queued work, and faults on demand.

use stand_in_cuda::{Status, configure, take_counters};

use crate::cuda::*;
use crate::module;

const POISON: u32 = u32::from_ne_bytes([stand_in_cuda::POISON; 4]);
const STORE: &str = "st.global.u32 [%a], 7;";

fn stream(non_blocking: bool) -> u64 {
    get(|stream| cuStreamCreate(stream, non_blocking.into())).unwrap()
}

#[test]
fn nothing_works_before_init_or_without_a_device() {
    configure("no-device").unwrap();
    assert_eq!(cuInit(0), Status::NoDevice);
    assert_eq!(get(|count| cuDeviceGetCount(count)), Err(Status::NotInitialized));
    start("devices=3");
    assert_eq!(get(|count| cuDeviceGetCount(count)), Ok(3));
    assert_eq!(get(|context| cuCtxCreate_v2(context, 0, 3)), Err(Status::InvalidDevice));
    for typo in ["memory=lots", "no-devices", "fail=cuNothing:2"] {
        assert!(configure(typo).unwrap_err().reason.contains(typo));
    }
}

#[test]
fn resources_belong_to_a_context_and_contexts_to_threads() {
    let first = start("");
    let (word, queue, function) =
        (allocate(4).unwrap(), stream(true), load(&module("", STORE)).unwrap());
    let second = get(|context| cuCtxCreate_v2(context, 0, 0)).unwrap();
    assert_eq!(read(word), Err(Status::InvalidValue));
    assert_eq!(launch(function, 0, &word.to_le_bytes()), Status::InvalidHandle);
    assert_eq!(cuMemsetD32Async(allocate(4).unwrap(), 0, 1, queue), Status::InvalidHandle);
    ok(cuCtxDestroy_v2(second));
    assert_eq!(get(|context| cuCtxPopCurrent_v2(context)), Ok(first));
    assert_eq!(read(word), Err(Status::InvalidContext));
    let elsewhere = std::thread::spawn(move || (cuCtxSetCurrent(first), read(word)));
    assert_eq!(elsewhere.join().unwrap(), (Status::Success, Ok(POISON)));
    assert_eq!(read(word), Err(Status::InvalidContext));
}

#[test]
fn a_primary_context_lasts_while_it_is_retained() {
    start("");
    let [primary, again] =
        [(); 2].map(|()| get(|context| cuDevicePrimaryCtxRetain(context, 0)).unwrap());
    assert_eq!(primary, again);
    ok(cuCtxSetCurrent(primary));
    let word = allocate(4).unwrap();
    for expected in [Ok(POISON), Err(Status::ContextIsDestroyed)] {
        ok(cuDevicePrimaryCtxRelease_v2(0));
        assert_eq!(read(word), expected);
    }
}

#[test]
fn memory_is_finite_and_freed_once() {
    start("memory=1000");
    let first = allocate(600).unwrap();
    assert_eq!(allocate(401), Err(Status::OutOfMemory));
    assert_eq!(read(first + 597), Err(Status::InvalidValue));
    ok(cuMemFree_v2(first));
    allocate(1000).unwrap();
    assert_eq!(
        (read(first), cuMemFree_v2(first)),
        (Err(Status::InvalidValue), Status::InvalidValue)
    );
}

#[test]
fn a_copy_completes_only_when_it_is_waited_for() {
    start("");
    let (word, queue, host) = (allocate(4).unwrap(), stream(true), std::cell::Cell::new(0));
    ok(cuMemsetD32Async(word, 9, 1, queue));
    // SAFETY: `host` outlives the wait below.
    ok(unsafe { cuMemcpyDtoHAsync_v2(host.as_ptr(), word, 4, queue) });
    assert_eq!((cuStreamQuery(queue), read(word), host.get()), (Status::NotReady, Ok(POISON), 0));
    ok(cuStreamSynchronize(queue));
    assert_eq!(host.get(), 9);
    ok(cuMemsetD32Async(word, 10, 1, stream(false)));
    assert_eq!(read(word), Ok(10), "the default stream waits for blocking streams");
}

#[test]
fn only_an_event_orders_two_streams() {
    for (waits, expected) in [(false, POISON), (true, 7)] {
        start("");
        let (producer, consumer, words) = (stream(true), stream(true), allocate(8).unwrap());
        let event = get(|event| cuEventCreate(event, 0)).unwrap();
        ok(launch(load(&module("", STORE)).unwrap(), producer, &words.to_le_bytes()));
        ok(cuEventRecord(event, producer));
        if waits {
            ok(cuStreamWaitEvent(consumer, event, 0));
        }
        ok(cuMemcpyDtoDAsync_v2(words + 4, words, 4, consumer));
        ok(cuStreamSynchronize(consumer));
        assert_eq!((read(words + 4), take_counters().launches), (Ok(expected), waits.into()));
    }
}

#[test]
fn a_kernel_fault_comes_late_and_stays() {
    for (settings, body, status) in [
        ("", "st.global.u32 [%a+4], 7;", Status::IllegalAddress),
        ("watchdog=1000", "again: bra again;", Status::LaunchTimeout),
        ("launch-fails", STORE, Status::LaunchFailed),
    ] {
        start(settings);
        let (word, function) = (allocate(4).unwrap(), load(&module("", body)).unwrap());
        assert_eq!(launch(function, 0, &[0; 12]), Status::LaunchOutOfResources);
        ok(launch(function, 0, &word.to_le_bytes()));
        assert_eq!((cuCtxSynchronize(), allocate(4)), (status, Err(status)));
    }
}

#[test]
fn old_devices_and_drivers_refuse_new_ptx() {
    for (settings, status, log) in [
        ("capability=5.2", Status::InvalidPtx, "PTX for sm_61 cannot run on sm_52"),
        ("ptx=5.0", Status::UnsupportedPtxVersion, "PTX 6.0 is too new"),
    ] {
        start(settings);
        assert_eq!(load(&module("", "")), Err((status, log.to_owned())));
    }
}

#[test]
fn faults_come_on_demand() {
    start("fail=cuMemAlloc:2@1,flip-bit");
    assert_eq!(read(allocate(4).unwrap()), Ok(POISON ^ 1));
    assert_eq!(allocate(4), Err(Status::OutOfMemory));
}

#[test]
fn functions_are_found_by_name_and_version() {
    let old = cuCtxCreate_v2 as *const () as usize;
    assert_eq!(address_of(c"cuCtxCreate", 3020), old);
    assert!(![0, old].contains(&address_of(c"cuCtxCreate", 13000)));
    assert_eq!(address_of(c"cuGraphCreate", 13000), 0);
}
