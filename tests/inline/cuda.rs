//! The header under NVIDIA's compilers. Its kernels run in the stand-in driver.

use std::path::PathBuf;
use std::process::Command;

use bytemuck::cast_slice;
use cuqmc::kernels::pixel::BlueLattice;
use cuqmc::kernels::prelude::*;
use stand_in_cuda::Harness;

use crate::common::Shell;
use crate::inline::cpp::{assert_interpreter_equals_rust, settings, with_single_file};
use crate::inline::forms::{Form, INLINE, SCRIPTS, linked};
use crate::inline::run;
use crate::inline::script::{STEPS, assert_same};

fn cuda_home() -> PathBuf {
    std::env::var_os("CUQMC_CUDA_HOME").expect("run `cargo xtask test inline`").into()
}

fn nvcc(shell: &Shell, options: &str) {
    run(Command::new(cuda_home().join("bin/nvcc"))
        .args("-x cu -I. -arch=sm_75 -Werror=all-warnings -Xcompiler=-Wall,-Wextra".split(' '))
        .args(options.split(' '))
        .arg(format!("-L{}", cuda_home().join("lib").display()))
        .arg(crate::common::in_project("tests/inline/interpreter.cpp"))
        .current_dir(shell.path("")));
}

fn load(modules: &[&[u8]]) -> Harness {
    let modules: Vec<_> = modules.iter().map(|ptx| str::from_utf8(ptx).unwrap()).collect();
    Harness::load(&modules).unwrap()
}

fn assert_kernels_equal_rust(device: &mut Harness, forms: &[Form]) {
    let (scripts, bytes) =
        (device.upload(cast_slice(&SCRIPTS)).unwrap(), SCRIPTS.len() * STEPS * 16);
    for form in forms {
        let table: &[u8] = cast_slice(&form.table);
        let address = if table.is_empty() { 0 } else { device.upload(table).unwrap() };
        let parts =
            [cast_slice(&settings(form)), cast_slice::<_, u8>(&[address, table.len() as u64])]
                .concat();
        let out = device.allocate(bytes).unwrap();
        let arguments: [&[u8]; 3] = [&parts, &scripts.to_le_bytes(), &out.to_le_bytes()];
        device
            .launch(form.name, [SCRIPTS.len() as u32 / 32, 1, 1], [32, 1, 1], &arguments)
            .unwrap();
        assert_same(form.name, &SCRIPTS, &form.expected, device.bytes(out, bytes).unwrap());
    }
}

#[test]
#[ignore = "run by `cargo xtask test inline`"]
fn one_nvcc_build_equals_rust_on_both_processors() {
    let shell = with_single_file();
    nvcc(&shell, "--keep -o interpreter");
    assert_interpreter_equals_rust(&shell);
    let mut device = load(&[&shell.read("interpreter.ptx")]);
    assert_kernels_equal_rust(&mut device, &*INLINE);

    // Samplers that the CPU built must not point to the CPU's tables.
    let built = run(&mut Command::new(shell.path("interpreter")));
    let (launch, size) = device.global("launch").unwrap();
    device.bytes(launch, size).unwrap().copy_from_slice(&built);
    let out = device.allocate(8).unwrap();
    device.launch("__raygen__launched", [1; 3], [1; 3], &[&out.to_le_bytes()]).unwrap();
    let expected = [
        ShiftedLattice::new().seed(7).pixel(3, 4).sample(5).coordinate(6),
        BlueLattice::new().seed(7).pixel(3, 4).sample(5).coordinate(6),
    ];
    assert_eq!(device.bytes(out, 8).unwrap(), cast_slice::<_, u8>(&expected));
}

#[test]
#[ignore = "run by `cargo xtask test inline`"]
fn nvrtc_equals_rust() {
    let shell = with_single_file();
    let ptx = run(Command::new(std::env::var_os("CUQMC_PYTHON").unwrap())
        .args([
            crate::common::in_project("tests/inline/nvrtc.py"),
            crate::common::in_project("tests/inline/interpreter.cpp"),
        ])
        .env("LD_LIBRARY_PATH", cuda_home().join("lib"))
        .current_dir(shell.path("")));
    assert_kernels_equal_rust(&mut load(&[&ptx]), &*INLINE);
}

#[test]
#[ignore = "run by `cargo xtask test inline`"]
fn it_compiles_for_optix() {
    let shell = with_single_file();
    nvcc(&shell, "-optix-ir --use_fast_math -o programs.optixir");
    assert!(shell.read("programs.optixir").len() > 1000);
}

#[test]
#[ignore = "run by `cargo xtask test inline`"]
fn linked_samplers_have_the_same_paths() {
    let shell = with_single_file();
    nvcc(&shell, "-DLINKED -rdc=true --keep -c");
    let library = std::fs::read(crate::common::in_project("capi/ptx/cuqmc_device.ptx")).unwrap();
    assert_kernels_equal_rust(&mut load(&[&shell.read("interpreter.ptx"), &library]), &linked());
}

#[test]
#[ignore = "run by `cargo xtask test inline`"]
fn a_kernel_carries_only_the_tables_that_it_reads() {
    let shell = with_single_file();
    let draw = "*out = cuqmc::ShiftedLattice().path(threadIdx.x, 2, 3).next1();";
    shell.write(
        "k.cu",
        format!("#include \"cuqmc.hpp\"\n__global__ void k(float *out) {{ {draw} }}"),
    );
    run(Command::new(cuda_home().join("bin/nvcc"))
        .args(["-ptx", "k.cu"])
        .current_dir(shell.path("")));
    let ptx = String::from_utf8(shell.read("k.ptx")).unwrap();
    assert!(ptx.contains("curve") && !ptx.contains("tile_") && !ptx.contains("sobol"));
}
