//! Single draws from a sampler that is chosen at run time.

use cuqmc::internal::SamplerVisitor;
use cuqmc::kernels::prelude::*;
use cuqmc::{Family, Request, RequestBuilder, Sampler, reference};

struct Coordinates([u32; 3]);

impl SamplerVisitor for Coordinates {
    type Output = [u32; 5];

    fn visit<S: PixelSampler>(self, sampler: S) -> [u32; 5] {
        let [x, y, index] = self.0;
        sampler.pixel(x, y).sample(index).coordinates(3)
    }
}

/// Dimensions 3 to 7 of one sample, from the reference.
fn expected<T: cuqmc::Element>(builder: RequestBuilder, index: u64) -> [T; 5] {
    let request = builder.start(index).count(1).first_dimension(3).dimensions(5).build().unwrap();
    let mut values = [T::zeroed(); 5];
    reference::fill(&request, &mut values).unwrap();
    values
}

#[test]
fn every_sampler_draws_from_a_request_that_is_too_large_to_fill() {
    for name in Sampler::all() {
        let builder = crate::common::planning(name, 65536).size(1920, 1080).seed(3);
        let sampler =
            cuqmc::internal::AnySampler::new(builder.clone().count(65536).dimensions(4096))
                .unwrap();
        assert!(sampler.request().unwrap_err().to_string().contains("2^48"));

        let expected = expected::<u32>(builder.window(1919, 700, 1, 1), 65535);
        let mut drawn = [0; 5];
        sampler.draw_u32(1919, 700, 65535, 3, &mut drawn).unwrap();
        assert_eq!(drawn, expected, "{name}");
        assert_eq!(sampler.visit(Coordinates([1919, 700, 65535])).unwrap(), expected, "{name}");
        assert!(sampler.draw_u32(1920, 0, 0, 0, &mut drawn).is_err());
        assert!(sampler.draw_u32(0, 0, 65536, 0, &mut drawn).is_err());
        assert!(sampler.draw_u32(0, 0, 0, 4092, &mut drawn).is_err());
    }
}

#[test]
fn a_sequence_draws_with_its_order_part_and_format() {
    for &family in Family::ALL {
        let builder = Request::points(family).seed(1).order(cuqmc::Order::Gray).part(2, 3);
        let builder = builder.fold(true).normal(true);
        let sampler =
            cuqmc::internal::AnySampler::new(builder.clone().count(1 << 60).dimensions(8)).unwrap();
        let mut drawn = [0.0; 5];
        sampler.draw(0, 0, 1 << 40, 3, &mut drawn).unwrap();
        assert_eq!(drawn, expected::<f32>(builder, 1 << 40), "{family}");
        assert!(sampler.visit(Coordinates([0; 3])).is_err());
    }
}
