//! What PTX may contain, what a kernel may touch, and what is counted.

use stand_in_cuda::{Counters, Error, Harness, POISON, Status, Traffic};

use crate::{HEADER, module};

const SIZE: usize = 4096;

/// Runs one warp, and returns the buffer too.
fn run(modules: &[&str]) -> Result<(Counters, Vec<u8>), Error> {
    let mut device = Harness::load(modules)?;
    let buffer = device.allocate(SIZE)?;
    let counters = device.launch("test", [1; 3], [32, 1, 1], &[&buffer.to_le_bytes()])?;
    Ok((counters, device.bytes(buffer, SIZE)?.to_vec()))
}

#[test]
fn what_is_not_understood_is_refused_with_its_line() {
    for body in [
        "frobnicate.b32 %r0, %r1;",
        "add.sideways.u32 %r0, %r1, %r2;",
        "add.u32 %r0, %r1;",
        "add.u32 %r0, %r1, %r2, %r3;",
        "add.u32 %r4, %r1, %r2;",
        "add.u64 %a, %a, %r1;",
        "mul.u32 %r0, %r1, %r2;",
        "cvt.f32.u32 %r0, %r1;",
        "sqrt.approx.f32 %r0, %r1;",
        "ld.param.u64 %a, [pointer+4];",
        "bra nowhere;",
        "call missing;",
        ".unheard_of 3;",
    ] {
        let error = Harness::load(&[&module("", body)]).err().expect(body);
        assert_eq!(error.status, Status::InvalidPtx, "{body}");
        assert!(error.reason.starts_with("line 11: "), "{error}");
    }
}

#[test]
fn bad_accesses_fault() {
    let declarations = ".const .b32 fixed = 1; .shared .b32 common[4];";
    for (body, status) in [
        ("st.global.u32 [%a+4092], 0;", Status::Success),
        ("st.global.u8 [%a+4096], 0;", Status::IllegalAddress),
        ("ld.u8 %r0, [%a+-1];", Status::IllegalAddress),
        ("ld.global.u32 %r0, [%b];", Status::MisalignedAddress),
        ("ld.global.u32 %r0, [0];", Status::IllegalAddress),
        ("ld.global.u32 %r0, [%a+2];", Status::MisalignedAddress),
        ("st.v4.u32 [%a+8], {0, 0, 0, 0};", Status::MisalignedAddress),
        ("ld.const.u32 %r0, [%a];", Status::IllegalAddress),
        ("cvta.const.u64 %b, fixed; st.u32 [%b], 0;", Status::IllegalAddress),
        ("ld.shared.u32 %r0, [common+16];", Status::IllegalAddress),
        (".local .b32 own; mov.u64 %b, own; ld.local.u32 %r0, [%b+4];", Status::IllegalAddress),
        (".local .b32 own; mov.u64 %b, own; ld.u32 %r0, [%b];", Status::IllegalAddress),
        ("setp.eq.u32 %p, %i, 31; @%p trap;", Status::LaunchFailed),
    ] {
        let outcome = run(&[&module(declarations, body)]);
        assert_eq!(
            outcome.map_or_else(|error| error.status, |_| Status::Success),
            status,
            "{body}"
        );
    }
}

#[test]
fn nothing_starts_as_zero() {
    let body = ".local .b32 own; ld.local.u32 %r1, [own]; ld.shared.u32 %r2, [common];
        st.v4.u32 [%a], {%r0, %r1, %r2, %r3};";
    let (_, buffer) = run(&[&module(".shared .b32 common;", body)]).unwrap();
    assert_eq!(buffer, [POISON; SIZE]);
}

#[test]
fn launches_keep_to_the_limits() {
    let mut device = Harness::load(&[&module("", "")]).unwrap();
    let mut status = |grid, block, size| {
        device.launch("test", grid, block, &[&vec![0; size]]).err().map(|error| error.status)
    };
    assert_eq!(status([1, 2, 3], [16, 1, 64], 8), None);
    for (grid, block, size) in [
        ([0, 1, 1], [1; 3], 8),
        ([1 << 31, 1, 1], [1; 3], 8),
        ([1, 65536, 1], [1; 3], 8),
        ([1; 3], [1, 1, 65], 8),
        ([1; 3], [33, 32, 1], 8),
        ([1; 3], [1; 3], 4),
    ] {
        assert_eq!(
            status(grid, block, size),
            Some(Status::InvalidValue),
            "{grid:?} {block:?} {size}"
        );
    }
}

#[test]
fn sectors_are_counted_for_each_warp() {
    for (stride, offset, bytes, sectors) in
        [(4, 0, 128, 4), (4, 4, 128, 5), (64, 0, 128, 32), (0, 0, 4, 1)]
    {
        let body = format!("mad.wide.u32 %a, %i, {stride}, %a; st.global.u32 [%a+{offset}], %i;");
        let (counters, _) = run(&[&module("", &body)]).unwrap();
        assert_eq!(
            counters.stores,
            Traffic { requests: 1, bytes, sectors, least_sectors: bytes.div_ceil(32) }
        );
        assert_eq!((counters.instructions, counters.loads.requests), (4 * 32, 0));
    }
}

#[test]
fn threads_rejoin_wherever_the_blocks_lie() {
    let body = "setp.lt.u32 %p, %i, 5; @%p bra rare;
        back: mad.wide.u32 %a, %i, 4, %a; st.global.u32 [%a], %i; ret;
        rare: setp.eq.u32 %p, %i, 99; @%p trap; bra back;";
    let (counters, _) = run(&[&module("", body)]).unwrap();
    assert_eq!(counters.stores.requests, 1);
    assert_eq!((counters.warp_instructions, counters.instructions), (7 + 3, 7 * 32 + 3 * 5));
}

#[test]
fn linking_resolves_visible_names_only() {
    let signature = ".func (.param .b32 result) answer()";
    let body =
        ".param .b32 got; call (got), answer, (); ld.param.b32 %r0, [got]; st.u32 [%a], %r0;";
    let caller = module(&format!(".extern {signature};"), body);
    let library =
        |linkage| format!("{HEADER}{linkage} {signature} {{ st.param.b32 [result], 42; ret; }}");
    let (visible, private) = (library(".visible"), library(""));
    assert_eq!(run(&[&caller, &visible]).unwrap().1[..4], 42u32.to_le_bytes());
    for modules in [&[&*caller][..], &[&caller, &private], &[&caller, &visible, &visible]] {
        assert_eq!(run(modules).unwrap_err().status, Status::InvalidPtx);
    }
}

/// LLVM writes an address within a byte array one masked byte at a time.
#[test]
fn initialisers_take_bytes_of_addresses() {
    let bytes: Vec<_> =
        (0..8).map(|byte| format!("{:#X}(generic(text)+1)", 0xffu64 << (8 * byte))).collect();
    let declarations = format!(
        ".global .b8 text[2] = {{5, 6}}; .global .align 8 .u8 link[8] = {{{}}};",
        bytes.join(",")
    );
    let body = "ld.global.u64 %b, [link]; ld.u8 %r0, [%b]; st.u8 [%a], %r0;";
    assert_eq!(run(&[&module(&declarations, body)]).unwrap().1[0], 6);
}
