//! What the entries promise a host that launches them by itself.

use cuqmc::kernels::gpu::{ABI_VERSION, Job};
use cuqmc::ptx::{Launch, SAMPLERS};
use cuqmc::{Dtype, Family, Layout, Request, Sampler};

use crate::cases::{assert_same_bits, domains, fills, pixels};
use crate::driver::{Shape, UNTOUCHED, call, load, open, run};

const ONE_BLOCK: Shape = ([1; 3], [64, 1, 1]);
const ODD_SHAPES: [Shape; 4] =
    [([1; 3], [1; 3]), ([1; 3], [33, 1, 1]), ([2, 3, 2], [3, 5, 2]), ([3, 1, 1], [1024, 1, 1])];

fn is_untouched(bytes: &[u8]) -> bool {
    bytes.iter().all(|&byte| byte == UNTOUCHED)
}

/// Fills from byte `start` of a longer buffer, all of whose rest the kernel is allowed to write.
fn assert_fills_exactly(request: &Request, shape: Shape, start: usize) {
    let end = start + 4 * request.len();
    let bytes =
        run(&Launch::fill(request, Dtype::F32).unwrap(), shape, [start, end + 64, end + 64]);
    assert_same_bits::<f32>(request, &bytes[start..end]);
    assert!(is_untouched(&bytes[..start]) && is_untouched(&bytes[end..]));
}

#[test]
fn the_whole_module_loads_and_has_the_abi_version() {
    let _cuda = open();
    let (module, name) = (load(SAMPLERS), c"cuqmc_abi_version".as_ptr());
    let (mut address, mut size, mut version) = (0u64, 0usize, 0u32);
    call!(cuModuleGetGlobal_v2(&raw mut address, &raw mut size, module, name));
    call!(cuMemcpyDtoH_v2(&raw mut version, address, size.min(4)));
    assert_eq!(version, ABI_VERSION);
}

#[test]
fn fills_take_any_grid_and_any_alignment() {
    let _cuda = open();
    let planes = domains().map(|builder| builder.layout(Layout::Plane));
    for builder in fills().chain(domains()).chain(planes) {
        let request = builder.dimensions(8).build().unwrap();
        for (shape, start) in ODD_SHAPES.into_iter().zip([16, 0, 8, 4]) {
            assert_fills_exactly(&request, shape, start);
        }
    }
    let tiles = Request::points(Family::Sobol).count(4200).dimensions(4).build().unwrap();
    for shape in ODD_SHAPES {
        assert_fills_exactly(&tiles, shape, 0);
    }
}

#[test]
fn integrals_take_any_grid_and_refuse_a_short_output() {
    let _cuda = open();
    for request in pixels().map(|builder| builder.build().unwrap()) {
        let (launch, mut sums) = (Launch::product_sums(&request).unwrap(), [0; 7 * 5]);
        cuqmc::Cpu::serial().product_sums(&request, &mut sums).unwrap();
        let size = size_of_val(&sums);
        for shape in ODD_SHAPES {
            assert_eq!(
                run(&launch, shape, [0, size, size]),
                bytemuck::cast_slice::<u64, u8>(&sums)
            );
        }
        assert!(is_untouched(&run(&launch, ONE_BLOCK, [0, size - 1, size])));
    }
}

#[test]
fn a_short_or_misaligned_output_is_left_alone() {
    let _cuda = open();
    for request in fills().map(|builder| builder.build().unwrap()) {
        let (launch, size) = (Launch::fill(&request, Dtype::F32).unwrap(), 4 * request.len());
        for range in [[0, size - 1, size], [2, size + 2, size + 2]] {
            assert!(is_untouched(&run(&launch, ONE_BLOCK, range)), "{}", launch.entry);
        }
    }
}

#[test]
fn a_senseless_job_writes_nothing() {
    let _cuda = open();
    let spoilers: [fn(&mut Job); 6] = [
        |job| *job = Job::default(),
        |job| job.count = 0,
        |job| job.dtype = Job::FAST_NORMAL + 1,
        // The number of values wraps to 0 in 64 bits, and the last dimension in 32.
        |job| job.count = 1 << 63,
        |job| job.first_dimension = u32::MAX,
        |job| job.dimensions = u32::MAX,
    ];
    for request in fills().map(|builder| builder.build().unwrap()) {
        for (number, spoil) in spoilers.iter().enumerate() {
            let mut launch = Launch::fill(&request, Dtype::F32).unwrap();
            spoil(&mut launch.job);
            let bytes = run(&launch, ONE_BLOCK, [0, 4096, 4096]);
            assert!(is_untouched(&bytes), "{} with job {number}", launch.entry);
        }
    }
}

/// The values are useless then, but no read leaves the table.
#[test]
fn another_samplers_table_is_safe() {
    let _cuda = open();
    let (short, long) = (Request::points(Family::Lattice), Request::pixels(Sampler::default()));
    for other in [short.count(1).dimensions(1), long].map(|other| other.build().unwrap()) {
        for request in fills().map(|builder| builder.dimensions(12).build().unwrap()) {
            let (mut launch, size) =
                (Launch::fill(&request, Dtype::F32).unwrap(), 4 * request.len());
            launch.request = other.clone();
            assert!(!is_untouched(&run(&launch, ONE_BLOCK, [0, size, size])), "{}", launch.entry);
        }
    }
}
