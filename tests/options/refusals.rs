//! Refusals that a program can match.

use std::io::ErrorKind::NotFound;

use cuqmc::generator::Net;
use cuqmc::{Error, Family, Refusal, Request, Sampler, Scramble};

#[test]
fn try_build_gives_the_reason_and_build_gives_the_same_message_as_invalid() {
    let [sobol, halton, lattice, net] =
        [Family::Sobol, Family::Halton, Family::Lattice, Family::Net].map(Request::points);
    let pixels = Request::pixels(Sampler::default());
    let blue = Request::pixels("blue-sobol".parse().unwrap());
    let four_points = Net::new(2, 2, &[vec![2, 1]]).unwrap();
    let (absent, manifest) = ("absent.txt", concat!(env!("CARGO_MANIFEST_DIR"), "/Cargo.toml"));
    let unreadable = Refusal::Unreadable { path: absent.into(), kind: NotFound };
    let cases = [
        (sobol.clone().dimensions(21202), Refusal::Dimensions { limit: 21201 }),
        (halton.clone().dimensions(65537), Refusal::Dimensions { limit: 65536 }),
        (halton.clone().permutations(vec![vec![0, 1]]), Refusal::Dimensions { limit: 1 }),
        (lattice.clone().dimensions(4097), Refusal::Dimensions { limit: 4096 }),
        (net.generator(four_points).dimensions(1).count(5), Refusal::Index { last: 3 }),
        (pixels.clone().start(1 << 32), Refusal::Index { last: u32::MAX.into() }),
        (sobol.clone().count(1 << 48), Refusal::TooLarge),
        (sobol.clone().count(0), Refusal::Value { option: "count" }),
        (pixels.clone().size(0, 1), Refusal::Value { option: "size" }),
        (pixels.clone().instances(2), Refusal::Unsupported { option: "instances" }),
        (sobol.clone().size(2, 2), Refusal::Unsupported { option: "size" }),
        (sobol.scramble(Scramble::Shift), Refusal::Unsupported { option: "scramble" }),
        (lattice.generator_named(absent), unreadable.clone()),
        (halton.clone().permutations_file(absent), unreadable.clone()),
        (blue.clone().tiles_file(absent), unreadable),
        (blue.tiles_file(manifest), Refusal::Malformed { path: manifest.into() }),
        (halton.permutations_file(manifest), Refusal::Malformed { path: manifest.into() }),
    ];
    for (builder, expected) in cases {
        let Err(Error::Refused { reason, message, .. }) = builder.clone().try_build() else {
            panic!("{expected:?} was not refused with a reason");
        };
        assert_eq!(reason, expected, "{message}");
        assert!(matches!(builder.build(), Err(Error::Invalid(same)) if same == message));
    }
    let request = pixels.build().unwrap();
    assert!(matches!(request.with_range(0, 0), Err(Error::Invalid(_))));
    assert!(matches!(request.with_window(1, 0, 1, 1), Err(Error::Invalid(_))));
}
