//! A caller's own module, with every kind of argument.

use std::cell::Cell;

use cuqmc::cuda::{Argument, Cuda};
use cuqmc::{Error, Family, Request};

use crate::driver::open;

/// One thread adds an input word and a value to the output, and then writes the table's length.
/// It has the name of a kernel of ours, which it must not be taken for.
static PTX: &str = ".version 5.0
.target sm_50
.address_size 64
.visible .entry u32_to_f32(
    .param .u64 input, .param .u32 value, .param .u64 table, .param .u64 quads, .param .u64 out)
{
    .reg .pred %other;
    .reg .b32 %r<3>;
    .reg .b64 %rd<3>;
    mov.u32 %r0, %tid.x;
    setp.ne.u32 %other, %r0, 0;
    @%other ret;
    ld.param.u64 %rd0, [input];
    ld.param.u64 %rd1, [out];
    ld.param.u64 %rd2, [quads];
    ld.param.u32 %r0, [value];
    ld.u32 %r1, [%rd0+4];
    ld.u32 %r2, [%rd1];
    add.u32 %r0, %r0, %r1;
    add.u32 %r0, %r0, %r2;
    st.u32 [%rd1], %r0;
    st.u64 [%rd1+8], %rd2;
    ret;
}
";

pub fn run(cuda: &Cuda, request: &Request, out: &mut [u64]) -> cuqmc::Result<()> {
    let arguments = &mut [
        Argument::input(&[1u32, 20][..]),
        Argument::value(&300u32),
        Argument::table(request),
        Argument::in_out(out),
    ];
    // SAFETY: these are the kernel's parameters.
    unsafe { cuda.run(PTX, "u32_to_f32", 1, arguments) }
}

#[test]
fn arguments_arrive_and_results_come_back() {
    let (cuda, mut out) = (open(), [4000, 0]);
    let request = Request::points(Family::Sobol).build().unwrap();
    run(&cuda, &request, &mut out).unwrap();
    assert_eq!(out, [4320, request.table().len() as u64]);
}

/// Two kernels that share a variable. The first has a block that closes at the start of a line, as
/// `cuda_fp16.h` writes one for `__hadd`.
const SHARING: &str = "
.global .align 4 .u32 shared_word;
.visible .entry put(.param .u64 input)
{
    .reg .b32 %word;
    .reg .b64 %address;
    ld.param.u64 %address, [input];
    {ld.u32 %word, [%address];
}
    st.global.u32 [shared_word], %word;
    ret;
}
.visible .entry get(.param .u64 out)
{
    .reg .b32 %word;
    .reg .b64 %address;
    ld.param.u64 %address, [out];
    ld.global.u32 %word, [shared_word];
    st.u32 [%address], %word;
    ret;
}
";

const HEADER: &str = ".version 5.0\n.target sm_50\n.address_size 64\n";

/// What `get` reads after `put` was given `input`.
fn put_and_get(cuda: &Cuda, ptx: String, input: Argument) -> u32 {
    let (ptx, mut out) = (&*ptx.leak(), [0]);
    // SAFETY: each kernel takes the address of one word.
    unsafe {
        cuda.run(ptx, "put", 1, &mut [input]).unwrap();
        cuda.run(ptx, "get", 1, &mut [Argument::in_out(&mut out)]).unwrap();
    }
    out[0]
}

#[test]
fn a_callers_module_stays_whole_even_if_it_begins_with_ours() {
    let cuda = open();
    for start in [HEADER.into(), cuqmc::ptx::with_only("u32_to_f32")] {
        assert_eq!(put_and_get(&cuda, start + SHARING, Argument::input(&77u32)), 77);
    }
}

#[test]
fn an_input_is_not_read_before_the_run() {
    let cell = Cell::new(0x5a5a_5a5au32);
    let input = Argument::input(&cell);
    cell.set(2);
    let printed = format!("{input:?}");
    cell.set(3);
    assert_eq!(format!("{input:?}"), printed);
    fn crosses_threads(_: &(impl Send + Sync)) {}
    crosses_threads(&input);
    assert_eq!(put_and_get(&open(), format!("{HEADER}{SHARING}"), input), 3);
}

#[test]
fn a_refused_module_shows_the_log_and_does_not_blame_the_gpu() {
    let cuda = open();
    let refusal = |ptx: String, entry| {
        // SAFETY: no kernel runs.
        unsafe { cuda.run(ptx.leak(), entry, 1, &mut []) }.unwrap_err()
    };
    let wrong = format!("{HEADER}.visible .entry wrong()\n{{\nfrobnicate;\n}}\n");
    let message = refusal(wrong, "wrong").to_string();
    assert!(message.contains("frobnicate") && !message.contains("capability"), "{message}");
    let message = refusal(format!("{HEADER}{SHARING}"), "absent").to_string();
    assert!(message.contains("absent") && message.contains("`.entry`"), "{message}");
    assert!(matches!(refusal(format!("{HEADER}\0{SHARING}"), "put"), Error::Invalid(_)));
}
