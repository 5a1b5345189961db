//! Bad input gets a message with its cause, and leaves no file.

use crate::common::Shell;

#[test]
fn wrong_calls_exit_2() {
    let shell = Shell::new();
    let pixels = [
        ("--size 0x5 --spp 1 --dims 1", "each side must be 1 to 32768"),
        ("--size 32769x5 --spp 1 --dims 1", "32769x5"),
        ("--size 99999999999x5 --spp 1 --dims 1", "as in 1920x1080"),
        ("--size 8x8 --spp 0 --dims 1", "0 samples per pixel"),
        ("--size 8x8 --spp 1 --dims 0", "0 dimensions"),
        ("--size 8x8 --spp 1 --dims 4294967295", "no sampler has more than 1048576"),
        ("--size 8x8 --spp 2 --dims 1 --start 4294967295", "2^32 - 1"),
        ("--size 32768x32768 --spp 4000000000 --dims 1000", "the limit is 2^48"),
        ("--size 8x8 --window 4,4,5,1 --spp 1 --dims 1", "outside the 8x8 image"),
        ("--size 8x8 --window 4294967295,0,2,1 --spp 1 --dims 1", "outside the 8x8 image"),
        ("--size 8x8 --window 0,0,0,1 --spp 1 --dims 1", "at least 1"),
        ("--size 8x8 --spp 1 --dims 1 --sampler pmj", "shifted-lattice"),
        ("--size 8x8 --spp 1 --dims 1 --instances 4", "takes no instances"),
        ("--size 8x8 --spp 1 --dims 1 --sampler random-lattice --instances 0", "0 instances"),
        ("--size 8x8 --spp 1 --dims 21202 --sampler image-sobol", "21201"),
        ("--size 8x8 --spp 1 --dims 1 --threads 0", "--threads"),
    ];
    for (options, cause) in pixels {
        shell.fails(&format!("pixels {options} -o out.npy"), 2, cause);
    }
    let points = [
        ("--count 0 --dims 1", "0 points"),
        ("--count 1 --dims 21202", "has 21201"),
        ("--count 1 --dims 4097 --sequence lattice", "has 4096"),
        ("--count 2 --dims 1 --start 18446744073709551615", "2^64 - 1"),
        ("--count 1 --dims 1 --start 18446744073709551615 --part 1/2", "2^64 - 1"),
        ("--count 1 --dims 1 --part 4/4", "no part 4 of 4"),
        ("--count 1 --dims 1 --part 0/0", "no part 0 of 0"),
        ("--count 1 --dims 1 --sequence faure", "sobol"),
        ("--count 1 --dims 1 --scramble none --seed 1", "would ignore the seed"),
        ("--count 1 --dims 1 --scramble shift", "no scramble `shift`"),
        ("--count 1 --dims 1 --generator missing.txt", "neither a file nor a generator"),
        ("--count 1 --dims 1 --generator kuo", "lattice"),
        ("--count 1 --dims 1 --sequence net --base 6", "prime"),
        ("--count 1 --dims 1 --normal --dtype u32", "use f32 or f64"),
    ];
    for (options, cause) in points {
        shell.fails(&format!("points {options} -o out.npy"), 2, cause);
    }
    shell.fails("points --count 1 --dims 1 -o out.txt", 2, ".npy, .csv or .bin");
    shell.fails("validate --sampler pmj", 2, "shifted-lattice");
    assert_eq!(shell.file_count(), 0);
}

#[test]
fn files_that_cannot_be_written_are_refused_before_the_work() {
    let shell = Shell::new();
    let huge = "pixels --size 32768x32768 --spp 4096 --dims 32";
    shell.fails(&format!("{huge} -o out.npy"), 1, "needs 512.00 TiB");
    shell.fails(&format!("{huge} -o missing/out.npy"), 1, "cannot write missing/out.npy");
    std::fs::create_dir(shell.path("folder.npy")).unwrap();
    shell.fails(&format!("{huge} -o folder.npy"), 1, "cannot write folder.npy");
    assert_eq!(shell.file_count(), 1);
}
