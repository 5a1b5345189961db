//! A kept request is the one that building would give.

use cuqmc::generator::Generator;
use cuqmc::internal::RequestCache;
use cuqmc::{Backend, Cpu, Family, Request, RequestBuilder, Sampler, Scramble};

fn through(cache: &mut RequestCache, options: RequestBuilder) -> cuqmc::Result<Request> {
    cache.find(options).or_else(|miss| miss.build().map(|built| cache.keep(built)))
}

fn described(request: cuqmc::Result<Request>) -> Result<(Vec<u32>, Vec<String>), String> {
    let request = request.map_err(|error| format!("{error:?}"))?;
    Ok((Backend::from(Cpu::serial()).generate(&request).unwrap(), request.warnings()))
}

#[test]
fn values_warnings_and_refusals_are_those_of_a_new_request() {
    let images = Sampler::all().map(|sampler| Request::pixels(sampler).size(3, 2));
    let mut cache = RequestCache::new();
    for options in images.chain(Family::ALL.iter().map(|&family| Request::points(family))) {
        for (start, count) in [(0, 4), (4, 4), (8, 4), (0, 2), (1 << 21, 3), (u64::MAX, 4), (0, 0)]
        {
            for seed in [1, 2, 1] {
                let options = options.clone().seed(seed).start(start).count(count);
                let kept = described(through(&mut cache, options.clone()));
                assert_eq!(kept, described(options.clone().build()), "{options:?}");
            }
        }
    }
}

#[test]
fn the_oldest_requests_are_let_go() {
    let seeded = |seed| Request::points(Family::Sobol).scramble(Scramble::Matrix).seed(seed);
    let mut cache = RequestCache::new();
    for seed in (0..100).flat_map(|seed| [seed, 0]) {
        through(&mut cache, seeded(seed)).unwrap();
    }
    assert_eq!([0, 1, 99].map(|seed| cache.find(seeded(seed)).is_ok()), [true, false, true]);
}

#[test]
fn a_file_counts_by_what_it_holds() {
    let (file, mut cache) = (tempfile::NamedTempFile::new().unwrap(), RequestCache::new());
    let options = Request::points(Family::Lattice).generator_named(file.path());
    for (seed, is_kept) in [(1, false), (1, true), (2, false), (1, true)] {
        std::fs::write(&file, Generator::lfsr(2, Some(seed)).unwrap().to_lddata("")).unwrap();
        assert_eq!(cache.find(options.clone()).is_ok(), is_kept);
        let kept = through(&mut cache, options.clone()).unwrap();
        assert_eq!(kept.table(), options.clone().build().unwrap().table());
    }
}
