//! The command where its threads cannot start.

use std::os::unix::process::CommandExt;

use crate::common::Shell;

const CALLS: &[&str] = &[
    "integrate --function edge --dims 2 --count 256 --json",
    "pixels --size 64x64 --spp 16 --dims 2 -o out.npy",
    "validate --sampler z-sobol --size 8x8 --spp 4 --dims 2",
    "quality --case edges --spp 1 --dims 2 --side 16 --json",
    "render --size 8x8 --spp 1 -o out.png",
    "generator check render --dims 4",
    "info --json",
];

#[test]
fn a_call_works_alone_where_no_thread_can_start() {
    let shell = Shell::new();
    // No system can give a thread a stack of a petabyte.
    let run = |line| shell.command(line).env("RUST_MIN_STACK", (1u64 << 50).to_string()).output();
    for line in CALLS {
        let output = run(line).unwrap();
        assert!(output.status.success(), "{line}: {output:?}");
    }
    let refused = run("info --threads 2").unwrap();
    assert_eq!(refused.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&refused.stderr).contains("cannot start"));
}

#[test]
fn too_many_threads_for_the_memory_do_no_harm() {
    let shell = Shell::new();
    let cap = || {
        let limit = libc::rlimit { rlim_cur: 400 << 20, rlim_max: 400 << 20 };
        // SAFETY: the pointer is to a limit.
        unsafe { libc::setrlimit(libc::RLIMIT_AS, &limit) };
        Ok(())
    };
    for line in &CALLS[..2] {
        let mut command = shell.command(line);
        // SAFETY: `cap` makes one system call.
        unsafe { command.env("RAYON_NUM_THREADS", "1000").pre_exec(cap) };
        let output = command.output().unwrap();
        assert!(output.status.success(), "{line}: {output:?}");
    }
    let cores = std::thread::available_parallelism().unwrap().get();
    assert_eq!(shell.json("info --threads 1024")["threads"], cores.min(1024));
}
