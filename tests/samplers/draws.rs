//! What a renderer's author writes gives the values of a request.

use cuqmc::kernels::pixel::{self, Independent, LfsrLattice, OwenSobol, RandomLattice, ZSobol};
use cuqmc::kernels::prelude::*;
use cuqmc::kernels::sequence::{DigitalNet, Lattice};
use cuqmc::kernels::with_pixel_samplers;
use cuqmc::{Family, Request, RequestBuilder, Scramble};

use crate::common::generate;

const SEED: u64 = 1 << 40 | 9;

/// Draws of every width from every offset.
fn assert_draws(point: impl Point, builder: RequestBuilder) {
    let expected: Vec<f32> = generate(builder.clone().dimensions(16));
    for first in 0..9 {
        let rest = &expected[first as usize..];
        assert_eq!(point.draw::<1>(first), rest[..1]);
        assert_eq!(point.draw::<2>(first), rest[..2]);
        assert_eq!(point.draw::<3>(first), rest[..3]);
        assert_eq!(point.draw::<4>(first), rest[..4]);
        assert_eq!(point.draw::<7>(first), rest[..7]);
    }
    assert_eq!(point.folded().draw::<4>(0)[..], generate::<f32>(builder.dimensions(4).fold(true)));
}

fn one_sample(name: &str) -> RequestBuilder {
    let image = crate::common::planning(name.parse().unwrap(), 32).size(640, 480).seed(SEED);
    image.window(333, 222, 1, 1).start(11)
}

fn assert_pixel(sampler: impl PixelSampler, builder: RequestBuilder) {
    assert_draws(sampler.pixel(333, 222).sample(11), builder);
}

#[test]
fn every_sampler_is_rebuilt_from_a_requests_parts() {
    macro_rules! check {
        ($(($module:ident, $Type:ident, $name:literal)),*) => {$(
            let request = one_sample($name).dimensions(16).build().unwrap();
            assert_pixel(pixel::$Type::from_parts(request.settings(), request.table()), one_sample($name));
        )*};
    }
    with_pixel_samplers!(check);
}

#[test]
fn constructors_mean_what_requests_do() {
    assert_pixel(ShiftedLattice::new().seed(SEED), one_sample("shifted-lattice"));
    assert_pixel(
        RandomLattice::new().seed(SEED).instances(4),
        one_sample("random-lattice").instances(4),
    );
    assert_pixel(LfsrLattice::new().seed(SEED), one_sample("lfsr-lattice"));
    assert_pixel(OwenSobol::new().seed(SEED), one_sample("owen-sobol"));
    assert_pixel(ZSobol::new(32).seed(SEED), one_sample("z-sobol"));
    assert_pixel(Independent::new().seed(SEED), one_sample("independent"));

    let index = 1 << 45 | 123_456;
    let one_point = |family| Request::points(family).start(index).seed(SEED);
    assert_draws(DigitalNet::sobol().owen(SEED).point(index), one_point(Family::Sobol));
    assert_draws(
        DigitalNet::sobol().xor(SEED).point(index),
        one_point(Family::Sobol).scramble(Scramble::Xor),
    );
    assert_draws(Lattice::kuo().shift(SEED).point(index), one_point(Family::Lattice));
}
