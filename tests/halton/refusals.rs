//! What is refused, and tables that are not the sampler's own.

use cuqmc::kernels::pixel::ImageHalton;
use cuqmc::kernels::prelude::*;
use cuqmc::kernels::sequence::Halton;
use cuqmc::{Error, RequestBuilder, Scramble};

use crate::halton::{halton, pixels};

#[track_caller]
fn assert_refused(builder: RequestBuilder, expected: &str) {
    match builder.build() {
        Err(Error::Invalid(message)) => assert!(message.contains(expected), "{message}"),
        other => panic!("{other:?}"),
    }
}

#[test]
fn what_is_no_permutation_is_refused() {
    for (second, expected) in [
        (vec![], "dimension 1 has 0 digits, but its base is 3"),
        (vec![0, 1, 2, 3], "dimension 1 has 4 digits, but its base is 3"),
        (vec![0, 1, 3], "dimension 1 has the digit 3, but its base is 3"),
        (vec![2, 0, 2], "dimension 1 repeats the digit 2"),
    ] {
        assert_refused(halton(2).permutations(vec![vec![0, 1], second]), expected);
    }
}

#[test]
fn permutations_must_cover_the_request_and_stand_alone() {
    let own = halton(1).permutations(vec![vec![1, 0]]);
    assert_refused(own.clone().dimensions(2), "2 dimensions are needed");
    assert_refused(own.clone().seed(1), "leave out the scramble and the seed");
    assert_refused(own.scramble(Scramble::Faure), "leave out the scramble and the seed");
}

#[test]
fn dimensions_end_with_the_primes() {
    for builder in [halton(1), pixels("hilbert-halton"), pixels("image-halton")] {
        assert_refused(builder.dimensions(65_537), "has 65536");
    }
}

#[test]
fn past_its_table_a_kernel_draws_noise() {
    let request = halton(4).build().unwrap();
    let image = pixels("image-halton").size(8, 8).dimensions(4).build().unwrap();
    let pixel = ImageHalton::from_parts(image.settings(), image.table()).pixel(3, 5);
    for dimension in [4, 171, 172, 5000, u32::MAX] {
        for table in [request.table(), &[]] {
            let sequence = Halton::from_parts(request.settings(), table);
            let draws = (0..4096).flat_map(|index| {
                [sequence.point(index.into()).draw(dimension), pixel.sample(index).draw(dimension)]
            });
            let mean = draws.map(|[x]| f64::from(x)).sum::<f64>() / 8192.0;
            assert!((mean - 0.5).abs() < 0.02, "{mean} in dimension {dimension}");
        }
    }
}
