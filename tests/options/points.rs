//! The iterator over a sequence's points.

use cuqmc::generator::Net;
use cuqmc::{Family, Layout, Request, RequestBuilder, Sampler, reference};

fn assert_iterates(builder: RequestBuilder, count: u64) {
    // Collected first, so that no chunk can be used again.
    let points: Vec<_> = builder.clone().iter().unwrap().take(count as usize).collect();
    let values: Vec<f64> = points.iter().flat_map(|point| point.iter().copied()).collect();
    let counted = builder.count(count);
    let comparison = reference::compare(&counted.clone().build().unwrap(), &values).unwrap();
    assert_eq!(comparison.first, None);
    assert!(counted.clone().iter().unwrap().flat_map(|point| point.to_vec()).eq(values.clone()));
    assert_eq!(counted.to_vec().unwrap(), values);
}

#[test]
fn it_gives_the_values_of_a_fill() {
    assert_iterates(cuqmc::sobol(8).seed(7), 10_000);
    assert_iterates(cuqmc::halton(3).start(77).normal(true), 20_000);
    assert_iterates(cuqmc::lattice(4000).part(1, 3), 21);
}

#[test]
fn it_ends_with_the_sequence() {
    let four_points = Request::points(Family::Net).dimensions(1);
    let four_points = four_points.generator(Net::new(2, 2, &[vec![2, 1]]).unwrap());
    assert_eq!(four_points.clone().iter().unwrap().count(), 4);
    assert!(four_points.count(5).iter().is_err());
    assert_eq!(cuqmc::sobol(2).start(u64::MAX - 2).iter().unwrap().count(), 3);
    assert_eq!(cuqmc::sobol(2).part(1, 4).start((1 << 62) - 5).iter().unwrap().count(), 5);
}

#[test]
fn wrong_options_are_refused_before_the_first_point() {
    for builder in [
        cuqmc::sobol(30_000),
        cuqmc::sobol(2).count(0),
        cuqmc::sobol(2).start(u64::MAX).count(2),
        cuqmc::sobol(2).layout(Layout::Plane),
        cuqmc::sobol(2).fast_normal(true),
        Request::pixels(Sampler::default()),
    ] {
        assert!(builder.iter().is_err_and(|error| error.is_wrong_call()));
    }
}
