//! Requests and their values. Each test program uses a part.
#![allow(dead_code)]

use cuqmc::generator::Generator;
use cuqmc::{Cpu, Element, Family, Request, RequestBuilder, Sampler, Scramble};
use proptest::test_runner::{Config, RngSeed};

/// A request for a sampler that plans for this many samples, if it plans at all.
pub fn planning(sampler: Sampler, total: u32) -> RequestBuilder {
    let declared = sampler.takes_declared_count().then_some(total);
    Request::pixels(sampler).maybe(declared, RequestBuilder::declared_count)
}

/// The values of a request, from the CPU's fastest path.
pub fn generate<T: Element>(builder: RequestBuilder) -> Vec<T> {
    let request = builder.build().unwrap();
    let mut values = vec![T::zeroed(); request.len()];
    Cpu::serial().fill(&request, &mut values).unwrap();
    values
}

/// The textbook's points of a family.
pub fn unscrambled(family: Family) -> RequestBuilder {
    Request::points(family).scramble(Scramble::None)
}

/// Every family, and a net in base 3, under each scramble that it takes.
pub fn scrambled_sequences() -> Vec<(String, RequestBuilder)> {
    let ternary = Generator::random_net(3, 1100, Some(1)).unwrap();
    let families = (Family::ALL.iter().map(|&family| (family.name(), Request::points(family))))
        .chain([("ternary", Request::points(Family::Net).generator(ternary))]);
    let mut all = Vec::new();
    for (name, family) in families {
        for &scramble in Scramble::ALL {
            let builder = family.clone().scramble(scramble);
            if builder.clone().build().is_ok() {
                all.push((format!("{name} {}", scramble.name()), builder));
            }
        }
    }
    all
}

/// Property tests that run the same cases every time.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}
