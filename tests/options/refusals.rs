//! What `build` refuses, and that it says why.

use std::io::ErrorKind::NotFound;

use cuqmc::generator::Net;
use cuqmc::{Error, Family, Request, Sampler, Scramble};

#[test]
fn a_refusal_names_the_limit_or_the_option() {
    let (sobol, halton) = (cuqmc::sobol(2), cuqmc::halton(2));
    let pixels = Request::pixels(Sampler::default());
    let four_points = Request::points(Family::Net).generator(Net::new(2, 2, &[[2, 1]]).unwrap());
    for (builder, cause) in [
        (cuqmc::sobol(21202), "21201"),
        (cuqmc::halton(65537), "65536"),
        (halton.permutations(vec![vec![0, 1]]), "1 permutations"),
        (cuqmc::lattice(4097), "4096"),
        (four_points.dimensions(1).count(5), "3"),
        (pixels.clone().start(1 << 32), "2^32 - 1"),
        (sobol.clone().count(1 << 48), "2^"),
        (sobol.clone().count(0), "0"),
        (pixels.clone().size(0, 1), "0"),
        (pixels.instances(2), "instances"),
        (sobol.clone().size(2, 2), "size"),
        (sobol.scramble(Scramble::Shift), "`shift`"),
    ] {
        let refusal = builder.build().unwrap_err();
        assert!(matches!(&refusal, Error::Invalid(text) if text.contains(cause)), "{refusal}");
    }
}

#[test]
fn a_file_that_is_absent_is_told_from_one_that_is_wrong() {
    let (blue, halton) = (Request::pixels("blue-sobol".parse().unwrap()), cuqmc::halton(2));
    let (absent, wrong) = ("absent.txt", crate::common::in_project("Cargo.toml"));
    for builder in [
        cuqmc::lattice(2).generator_named(absent),
        halton.clone().permutations_file(absent),
        blue.clone().tiles_file(absent),
    ] {
        assert!(matches!(builder.build(), Err(Error::Unreadable { kind: NotFound, .. })));
    }
    for builder in [blue.tiles_file(&wrong), halton.permutations_file(&wrong)] {
        assert!(matches!(builder.build(), Err(Error::Invalid(_))));
    }
}
