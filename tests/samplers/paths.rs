//! What paths promise, for every sampler and for an outsider's.

use std::collections::BTreeSet;

use cuqmc::internal::{InstructionSet, SamplerVisitor};
use cuqmc::kernels::Folded;
use cuqmc::kernels::hash::{child, owen, pixel_key};
use cuqmc::kernels::number::{fold, to_f32};
use cuqmc::kernels::path::Path;
use cuqmc::kernels::pixel::OwenSobol;
use cuqmc::kernels::prelude::*;
use cuqmc::{Cpu, Layout, RequestBuilder, Sampler, reference};

use crate::samplers::t_value;

/// Runs the body with each listed sampler as its own type, without and with a seed.
macro_rules! for_every_sampler {
    (|$sampler:ident, $builder:ident| $body:block) => {
        struct Check(RequestBuilder);
        impl SamplerVisitor for Check {
            type Output = ();
            fn visit<S: PixelSampler>(self, $sampler: S) {
                let $builder = self.0;
                $body
            }
        }
        for name in Sampler::all() {
            let plain = crate::common::planning(name, 16).size(640, 480).count(16).dimensions(600);
            for builder in [plain.clone(), plain.seed(7)] {
                cuqmc::internal::AnySampler::new(builder.clone())
                    .unwrap()
                    .visit(Check(builder))
                    .unwrap();
            }
        }
    };
}

/// The least that an outsider writes: four scrambled dimensions, and nonsense past them.
#[derive(Clone, Copy)]
struct Outsider(u32, u32);

impl PixelSampler for Outsider {
    type Pixel = Self;
    fn pixel(&self, x: u32, y: u32) -> Self {
        Self(pixel_key(0, x, y), 0)
    }
}

impl Pixel for Outsider {
    type Sample = Self;
    fn sample(&self, index: u32) -> Self {
        assert!(index < 1024, "its table has 1024 samples");
        Self(self.0, index)
    }
}

impl Point for Outsider {
    fn coordinate(&self, dimension: u32) -> u32 {
        assert!(dimension < 4, "it has four dimensions");
        owen(self.1.reverse_bits(), child(self.0, dimension))
    }
}

fn draw<S: PixelSampler>(mut path: Path<S>, count: usize) -> Vec<u32> {
    (0..count).map(|_| path.next_coordinates::<1>()[0]).collect()
}

/// Whether 2^m values have one in each of 2^m equal intervals.
fn is_stratified(values: impl IntoIterator<Item = u32>) -> bool {
    t_value(&values.into_iter().map(|u| vec![u]).collect::<Vec<_>>()) == 0
}

#[test]
fn paths_and_every_cpu_form_of_a_domain_equal_the_reference() {
    for_every_sampler!(|sampler, builder| {
        for keys in [&[][..], &[5], &[u32::MAX, 0, 9]] {
            let window = builder.clone().domain(keys).window(635, 478, 5, 2);
            let window = window.start(13).count(5).first_dimension(251).dimensions(14);
            let request = window.clone().build().unwrap();
            let places = (0..50).map(|row| (635 + row / 5 % 5, 478 + row / 25, 13 + row % 5));
            let drawn = places.flat_map(|(x, y, i)| {
                let path = keys.iter().fold(sampler.path(x, y, i), |path, &key| path.domain(key));
                draw(path, 265).split_off(251)
            });
            let drawn: Vec<u32> = drawn.collect();
            assert_eq!(reference::compare(&request, &drawn).unwrap().first, None, "{request:?}");

            let mut single = [0; 14];
            window
                .clone()
                .build()
                .map(cuqmc::internal::AnySampler::from)
                .unwrap()
                .draw_u32(635, 478, 13, 251, &mut single)
                .unwrap();
            assert_eq!(single, drawn[..14], "{request:?}");

            for (set, &layout) in
                InstructionSet::available().flat_map(|s| Layout::ALL.iter().map(move |l| (s, l)))
            {
                let request = window.clone().layout(layout).build().unwrap();
                let mut filled = vec![0u32; request.len()];
                Cpu::serial().instruction_set(set).unwrap().fill(&request, &mut filled).unwrap();
                assert_eq!(
                    reference::compare(&request, &filled).unwrap().first,
                    None,
                    "{request:?}"
                );
            }
        }
    });
}

#[test]
fn a_stored_state_goes_on_where_the_path_stood() {
    for_every_sampler!(|sampler, _builder| {
        let mut live = sampler.path(17, 400, 11).domain(2);
        let mut stored = live.state().to_words();
        for step in 0..300 {
            let take = |path: &mut Path<S>| match child(1, step) % 5 {
                0 => path.next_coordinates::<1>().to_vec(),
                1 => path.next_coordinates::<2>().to_vec(),
                2 => path.next_coordinates::<4>().to_vec(),
                3 => vec![path.white_noise().to_bits()],
                _ => {
                    path.skip(step % 9);
                    draw(path.domain(step), 1)
                }
            };
            let mut resumed = Path::resume(sampler, PathState::from_words(stored));
            assert_eq!(take(&mut resumed), take(&mut live), "step {step}");
            stored = resumed.state().to_words();
        }
    });
}

#[test]
fn a_path_a_direct_draw_and_a_fill_have_one_set_of_values() {
    for_every_sampler!(|sampler, builder| {
        let request = builder.window(639, 3, 1, 1).start(9).count(1).build().unwrap();
        let mut filled = vec![0; 600];
        Cpu::serial().fill(&request, &mut filled).unwrap();
        let sample = sampler.pixel(639, 3).sample(9);
        assert_eq!(Vec::from_iter((0..600).map(|j| sample.coordinate(j))), filled, "{request:?}");
        assert_eq!(draw(sampler.path(639, 3, 9), 600), filled, "{request:?}");

        let (path, folded) = (sampler.path(639, 3, 9), Folded::new(sampler, true).path(639, 3, 9));
        for (path, folded) in [(path, folded), (path.domain(2), folded.domain(2))] {
            assert!(draw(path, 600).into_iter().map(fold).eq(draw(folded, 600)), "{request:?}");
        }
    });
}

#[test]
fn only_lattices_fold_a_smooth_draw_and_nothing_is_folded_twice() {
    for_every_sampler!(|sampler, builder| {
        let is_lattice = builder.build().unwrap().kernel().ends_with("lattice");
        let path = sampler.path(20, 30, 5).domain(1);
        let plain = { path }.next_coordinates::<2>();
        let [unfolded, folded] = [plain, plain.map(fold)].map(|pair| pair.map(to_f32));
        assert_eq!({ path }.next2_smooth(), if is_lattice { folded } else { unfolded });
        assert_eq!(Folded::new(sampler, true).path(20, 30, 5).domain(1).next2_smooth(), folded);
        assert_eq!({ path }.choose2_smooth(1), (0, { path }.next2_smooth()));
    });
}

#[test]
fn the_samples_that_make_one_choice_are_stratified_in_its_rest() {
    let path = |i| ShiftedLattice::new().path(3, 4, i).domain(0);
    for light in 0..5 {
        let rests = (0..1024).map(|i| path(i).choose(5)).filter(|&(choice, _)| choice == light);
        let mut rests: Vec<f32> = rests.map(|(_, rest)| rest).collect();
        rests.sort_by(f32::total_cmp);
        // 1024 evenly spaced numbers, stretched five times.
        assert!(rests.windows(2).all(|two| (two[1] - two[0] - 5.0 / 1024.0).abs() < 1e-6));
        assert!(rests[0] < 5.0 / 1024.0 && rests[rests.len() - 1] >= 1.0 - 5.0 / 1024.0);
    }
    assert_eq!(path(7).choose(0), (0, path(7).next1()));
    assert!((0..256).all(|i| path(i).choose2_smooth(5).0 == path(i).below(5)));
}

#[test]
fn draws_are_aligned_and_domains_do_not_depend_on_them() {
    let mut path = ShiftedLattice::new().path(40, 30, 3);
    let (own, domain) = (ShiftedLattice::new().pixel(40, 30).sample(3), draw(path.domain(1), 4));
    assert_eq!([path.next1()], own.draw(0));
    assert_eq!(path.next2(), own.draw(2));
    assert_eq!([path.next1()], own.draw(4));
    assert_eq!(path.next4(), own.draw(8));
    path.skip(1000);
    assert_eq!(draw(path.domain(1), 4), domain);
}

#[test]
fn a_path_never_repeats_itself() {
    let path = ShiftedLattice::new().path(40, 30, 3);
    let after = |dimensions: &[u32]| {
        let mut path = path;
        dimensions.iter().for_each(|&count| path.skip(count));
        draw(path, 8)
    };
    // Across 2^32 dimensions by drawing, and by skipping.
    assert_eq!(after(&[u32::MAX - 3])[4..], after(&[u32::MAX, 1])[..4]);
    let starts = [after(&[]), after(&[256]), after(&[1 << 31]), after(&[u32::MAX, 1])];
    let others =
        [path.domain(0), path.domain(u32::MAX), path.domain(0).domain(0), path.split_open(0, 3)];
    let outside = draw(ShiftedLattice::new().path(40 + 32768, 30, 3), 8);
    let all = starts.into_iter().chain(others.map(|path| draw(path, 8))).chain([outside]);
    assert_eq!(all.flatten().collect::<BTreeSet<_>>().len(), 9 * 8);
}

#[test]
fn an_outsiders_sampler_stays_stratified_for_ever_and_within_its_limits() {
    let rows: Vec<_> =
        (0..1024).map(|i| draw(Outsider(0, 0).path(8, 9, i).domain(4), 40)).collect();
    for j in 0..40 {
        assert!(is_stratified(rows[..64].iter().map(|row| row[j])), "dimension {j}");
    }
    // Without the shuffle, dimensions of two laps would fill only 4 of these 16 cells.
    let cells: BTreeSet<_> = rows.iter().map(|row| (row[0] >> 30, row[4] >> 30)).collect();
    assert_eq!(cells.len(), 16);
}

#[test]
fn splits_are_stratified_as_they_say() {
    let path = |i| OwenSobol::new().seed(1).path(3, 4, i);
    let pair = |mut path: Path<OwenSobol>| path.next_coordinates::<2>().to_vec();
    let is_net = |points: Vec<Vec<u32>>| t_value(&points) == 0;
    for i in [0, 5, u32::MAX] {
        assert!(is_net((0..8).map(|k| pair(path(i).split(1, 8, k))).collect()));
        assert!(is_net((0..8).map(|k| pair(path(i).split_open(1, k))).collect()));
    }
    assert!(is_net((0..128).map(|n| pair(path(n / 8).split(1, 8, n % 8))).collect()));
    assert!(!is_net((0..128).map(|n| pair(path(n / 8).split_open(1, n % 8))).collect()));
    assert!(is_net((0..16).map(|i| pair(path(i).domain(1).domain(6))).collect()));

    // Neither an index past 2^32 nor a sub-sample past the count repeats another.
    assert_ne!(pair(path(1 << 29).split(1, 8, 0)), pair(path(0).split(1, 8, 0)));
    assert_ne!(pair(path(0).split(1, 8, 8)), pair(path(1).split(1, 8, 0)));
}

#[test]
fn choices_are_even_and_white_noise_is_not() {
    let path = |i| ShiftedLattice::new().path(3, 4, i).domain(0);
    let mut counts = [0i32; 5];
    (0..1024).for_each(|i| counts[path(i).below(5) as usize] += 1);
    assert!(counts.iter().all(|count| (204..=205).contains(count)), "{counts:?}");
    assert_eq!(path(1).below(0), 0);

    let noise: Vec<f32> = (0..4096).map(|i| path(i).white_noise()).collect();
    let filled: BTreeSet<u32> = noise.iter().map(|u| (u * 4096.0) as u32).collect();
    // Independent values leave 1/e of as many cells empty.
    assert!(filled.len().abs_diff(2589) < 100, "{}", filled.len());
    let seeded = |seed| OwenSobol::new().seed(seed).path(3, 4, 0).white_noise();
    assert_ne!(seeded(1), seeded(2));
}
