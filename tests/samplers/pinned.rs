//! Values are API. These digests show that none has changed, and nothing else.

use std::fmt::Write;

use cuqmc::{RequestBuilder, Sampler};

use crate::common::{generate, scrambled_sequences};

/// FNV-1a over samples near the start and far from it, in early and late dimensions.
fn digest(builder: &RequestBuilder, far: u64) -> u64 {
    let parts = [(0, 0), (far, 0), (3, 1000)].map(|(start, first)| {
        generate::<u32>(
            builder.clone().start(start).count(50).first_dimension(first).dimensions(40),
        )
    });
    let bytes = parts.into_iter().flatten().flat_map(u32::to_le_bytes);
    bytes.fold(0xcbf2_9ce4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    })
}

#[test]
fn no_value_has_changed() {
    let mut found = String::new();
    for sampler in Sampler::all() {
        let window = crate::common::planning(sampler, 50).size(1920, 1080).window(1021, 510, 4, 3);
        let [plain, seeded] =
            [window.clone(), window.seed(7)].map(|builder| digest(&builder, 4_000_000_000));
        writeln!(found, "{sampler}: {plain:016x} {seeded:016x}").unwrap();
    }
    for (name, sequence) in scrambled_sequences() {
        writeln!(found, "{name}: {:016x}", digest(&sequence, 1 << 60)).unwrap();
    }
    for sampler in Sampler::all() {
        let window =
            crate::common::planning(sampler, 50).size(1920, 1080).window(1021, 510, 4, 3).seed(7);
        let [root, nested] =
            [&[][..], &[3, 1]].map(|keys| digest(&window.clone().domain(keys), 1 << 31));
        writeln!(found, "{sampler} paths: {root:016x} {nested:016x}").unwrap();
    }
    assert!(found.lines().eq(include_str!("pinned.txt").lines()), "the digests are now:\n{found}");
}
