//! Random access gives the reference's values.

use cuqmc::kernels::hash::mix;
use cuqmc::{Cpu, Family, Layout, Place, Request, RequestBuilder, Sampler};

use crate::common::scrambled_sequences;
use crate::parity::{each_cpu, from_reference};

/// `scatter` turns random bits into a place, and the request for that place alone.
fn check(builder: RequestBuilder, len: u32, scatter: impl Fn(&Request, u32) -> (Place, Request)) {
    for &layout in Layout::ALL {
        let request = builder.clone().first_dimension(1).dimensions(10).layout(layout);
        let request = request.build().unwrap();
        let (places, rows): (Vec<Place>, Vec<Vec<f32>>) = (1..=len)
            .map(|n| scatter(&request, mix(n)))
            .map(|(place, alone)| (place, from_reference(&alone)))
            .unzip();
        let expected: Vec<f32> = match layout {
            Layout::Pixel => rows.concat(),
            _ => (0..10).flat_map(|j| rows.iter().map(move |row| row[j])).collect(),
        };
        for cpu in each_cpu() {
            let mut found = vec![1.0; expected.len()];
            cpu.threads(3).unwrap().gather(&request, &places, &mut found).unwrap();
            assert!(found == expected, "{request:?}");
        }
    }
}

fn point(request: &Request, bits: u32) -> (Place, Request) {
    let position = request.start() + (u64::from(bits) << 8 >> (bits % 40));
    (Place::point(position), request.with_range(position, 1).unwrap())
}

#[test]
fn scattered_samples_equal_the_reference() {
    for sampler in Sampler::all() {
        let image = crate::common::planning(sampler, 64).size(1920, 1080).count(1 << 20);
        check(image.window(7, 9, 1900, 1000).seed(3), 77, |request, bits| {
            let (x, y, index) = (7 + bits % 1900, 9 + mix(bits) % 1000, bits >> (12 + bits % 20));
            let alone = request.with_range(index.into(), 1).unwrap().with_window(x, y, 1, 1);
            (Place::sample(x, y, index), alone.unwrap())
        });
    }
}

#[test]
fn scattered_points_equal_the_reference() {
    for (_, sequence) in scrambled_sequences() {
        check(sequence.start(5).count(1 << 40), 77, point);
    }
    // Long enough for threads to share it.
    check(Request::points(Family::Sobol).part(1, 3).count(1 << 40), 14_001, point);
}

#[test]
fn a_place_outside_the_request_is_refused() {
    let image = Request::pixels(Sampler::default()).size(9, 9).window(2, 2, 4, 4);
    let request = image.start(3).count(4).dimensions(2).build().unwrap();
    for (place, len, cause) in [
        (Place::sample(1, 2, 3), 2, "pixel (1, 2) is outside"),
        (Place::sample(5, 6, 3), 2, "pixel (5, 6) is outside"),
        (Place::sample(5, 5, 2), 2, "index 2 is outside"),
        (Place::sample(5, 5, 7), 2, "index 7 is outside"),
        (Place::sample(5, 5, 6), 3, "holds 3 values"),
    ] {
        let error = Cpu::new().gather(&request, &[place], &mut vec![0u32; len]).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
    Cpu::new().gather::<f32>(&request, &[], &mut []).unwrap();
}
