//! A caller's own module, with every kind of argument.

use cuqmc::cuda::{Argument, Cuda};
use cuqmc::{Family, Request};

use crate::driver::{open, stand_in_only};

/// One thread adds an input word and a value to the output, and then writes the table's length.
/// It has the name of a kernel of ours, which it must not be taken for.
static PTX: &str = ".version 5.0
.target sm_61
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

fn run(cuda: &Cuda, request: &Request, out: &mut [u64]) -> cuqmc::Result<()> {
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

#[test]
fn a_fault_names_the_kernel_and_leaves_the_output() {
    stand_in_only!("launch-fails");
    let (request, mut out) = (Request::points(Family::Sobol).build().unwrap(), [7, 7]);
    let error = run(&Cuda::new().unwrap(), &request, &mut out).unwrap_err();
    assert!(error.to_string().contains("u32_to_f32 failed"), "{error}");
    assert_eq!(out, [7, 7]);
}
