//! Every option, on every sampler and sequence, changes the values, warns, or is refused.

use cuqmc::Order;
use cuqmc::tiles::{Annealing, Tiles};
use cuqmc::{Family, Layout, Request, RequestBuilder, Sampler, Scramble};

use crate::common::generate;

type Change = Box<dyn Fn(RequestBuilder) -> RequestBuilder>;

/// Each option, with a value that is no sampler's default.
fn changes() -> Vec<(&'static str, Change)> {
    let mut annealing = Annealing::default();
    annealing.sweeps = 1;
    let tiles = Tiles::optimise(&annealing, || {}).unwrap();
    let digits = vec![vec![1, 0], vec![0, 2, 1], vec![0, 3, 2, 1, 4], vec![0, 2, 5, 3, 1, 4, 6]];
    vec![
        ("seed", Box::new(|it| it.seed(5))),
        ("start", Box::new(|it| it.start(9))),
        ("first dimension", Box::new(|it| it.first_dimension(1))),
        ("declared count", Box::new(|it| it.declared_count(64))),
        ("window", Box::new(|it| it.window(1, 0, 4, 3))),
        ("instances", Box::new(|it| it.instances(3))),
        ("vector", Box::new(|it| it.generator_named("lfsr"))),
        ("base", Box::new(|it| it.base(3))),
        ("permutations", Box::new(move |it| it.permutations(digits.clone()))),
        ("tiles", Box::new(move |it| it.tiles(tiles.clone()))),
        ("domain", Box::new(|it| it.domain(&[1]))),
        ("interlace", Box::new(|it| it.interlace(2))),
        ("order", Box::new(|it| it.order(Order::Gray))),
        ("part", Box::new(|it| it.part(1, 2))),
        ("fold", Box::new(|it| it.fold(true))),
        ("normal", Box::new(|it| it.normal(true))),
        ("layout", Box::new(|it| it.layout(Layout::Plane))),
    ]
}

/// Each sampler and sequence as it is, and under each scramble that it takes.
fn subjects() -> Vec<(String, RequestBuilder)> {
    let pixels =
        Sampler::all().map(|it| (it.name(), Request::pixels(it).size(640, 480).window(0, 0, 5, 3)));
    let domains = pixels.clone().map(|(name, builder)| (name, builder.domain(&[2])));
    let points = Family::ALL.iter().map(|&it| (it.name(), Request::points(it)));
    let mut subjects = Vec::new();
    for (name, builder) in pixels.chain(domains).chain(points) {
        for scramble in Scramble::ALL.iter().copied().map(Some).chain([None]) {
            let builder = builder.clone().count(8).dimensions(4);
            let builder = builder.maybe(scramble, RequestBuilder::scramble);
            if builder.clone().build().is_ok() {
                subjects.push((format!("{name}, scramble {scramble:?}"), builder));
            }
        }
    }
    subjects
}

#[test]
fn every_option_has_an_effect_or_is_refused() {
    let changes = changes();
    for (subject, builder) in subjects() {
        assert_eq!(builder.clone().build().unwrap().warnings(), [""; 0], "{subject}");
        let plain = generate::<f64>(builder.clone());
        for (option, change) in &changes {
            if change(builder.clone()).build().is_ok() {
                assert!(generate::<f64>(change(builder.clone())) != plain, "{subject}: {option}");
            }
        }
    }
}

#[test]
fn scrambles_differ_from_one_another() {
    let named = subjects().into_iter().filter(|(name, _)| name.contains("Some"));
    let mut seen: Vec<(String, Vec<u32>)> = Vec::new();
    for (name, builder) in named {
        let values = generate(builder.dimensions(8));
        let twin = seen.iter().find(|other| other.1 == values);
        assert!(twin.is_none(), "{name} equals {}", twin.unwrap().0);
        seen.push((name, values));
    }
}

#[test]
fn a_range_past_the_planned_count_needs_a_declared_one() {
    for sampler in Sampler::all() {
        let first = Request::pixels(sampler).count(16).build().unwrap();
        assert!(first.with_range(8, 8).is_ok());
        let refusal = first.with_range(16, 16).err().map(|error| error.to_string());
        let wanted = ["z-sobol", "hilbert-halton"].contains(&sampler.name());
        assert_eq!(refusal.is_some_and(|it| it.contains("declared count")), wanted, "{sampler}");
        let declared = Request::pixels(sampler).count(16).declared_count(32).build();
        assert_eq!(declared.is_ok_and(|it| it.with_range(16, 64).is_ok()), wanted, "{sampler}");
    }
}

#[test]
fn a_loaded_generator_stays_under_another_seed_and_keeps_its_warning() {
    let random = Request::pixels(Sampler::default()).generator_named("random").seed(1);
    let table = |builder: RequestBuilder| builder.build().unwrap().table().to_vec();
    assert_eq!(table(random.clone().load().unwrap().seed(2)), table(random.clone()));
    assert_ne!(table(random.clone().seed(2)), table(random));

    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, "# lattice\n2\n1024\n1\n43").unwrap();
    let loaded = Request::points(Family::Lattice).generator_named(&file).load().unwrap();
    drop(file);
    assert_eq!(loaded.build().unwrap().warnings().len(), 1);
}

#[test]
fn every_command_prints_the_warnings() {
    let shell = crate::common::Shell::new();
    shell.write("even.txt", "# lattice\n2\n1024\n1\n432\n");
    let calls = [
        ("quality --generator even.txt --dims 2 --spp 1 --side 16 --case edges", "is even"),
        ("ptx --table out.bin --size 2x2 --dims 2 --generator even.txt", "is even"),
        (
            "compare --scene shadows --sampler shifted-lattice --generator even.txt --size 32x32 \
             --spp 1 --reference-spp 2",
            "is even",
        ),
    ];
    for (call, warning) in calls {
        shell.fails(call, 0, warning);
    }
}

#[test]
fn every_command_refuses_an_option_without_effect() {
    let shell = crate::common::Shell::new();
    shell.ok("points --count 4 --dims 2 -o in.npy");
    let calls = [
        ("validate --size 2x2 --declared-spp 4", "shifted-lattice takes no declared count"),
        ("validate --sequence sobol --input in.npy --dtype f16", "the file holds"),
        ("validate --sequence sobol --input in.npy --backend cpu", "--backend has no effect"),
        ("render --size 2x2 --spp 1 --declared-spp 4 -o out.png", "takes no declared count"),
        ("compare --sampler owen-sobol --declared-spp 4", "takes no declared count"),
        ("ptx --seed 1 -o out.ptx", "no effect without --table"),
    ];
    for (call, refusal) in calls {
        shell.fails(call, 2, refusal);
    }
    // Among several samplers, it is for those that take it.
    shell.ok("validate --sampler all --size 2x2 --start 8 --declared-spp 16");
}

#[test]
fn a_sequence_takes_its_usual_scramble_with_seed_zero() {
    use Family::{Halton, Lattice, Net, Sobol};
    for (options, usual) in [
        (Request::points(Sobol), Scramble::Owen),
        (Request::points(Sobol).interlace(2), Scramble::Matrix),
        (Request::points(Sobol).part(1, 3), Scramble::Owen),
        (Request::points(Net).base(3), Scramble::Owen),
        (Request::points(Lattice).generator_named("lfsr"), Scramble::Shift),
        (Request::points(Halton), Scramble::Permute),
    ] {
        let options = options.count(8);
        let found = generate::<u32>(options.clone());
        assert_eq!(found, generate::<u32>(options.clone().scramble(usual).seed(0)));
        assert_ne!(found, generate::<u32>(options.scramble(Scramble::None)));
    }
}
