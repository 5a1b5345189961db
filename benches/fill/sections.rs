//! The races, and the targets that each is held to.

use anyhow::Result;
use cuqmc::{Cpu, Family, Layout, Request, Sampler, Scramble};

use crate::ours::{self, DIMENSIONS, fill, request};
use crate::page::{Goal, Page};
use crate::{peers, sweep};
use cuqmc_benches::race::{Fill, LARGE, SMALL, Times, largest, race, race_checked};

/// The three that are meant to run at the speed of memory.
const FASTEST: [&str; 3] = ["shifted-lattice", "sobol", "lattice"];

const BARE: &str = "A bare fill";
const MKL: &str = "MKL Sobol'";

/// Each peer, and the fill of ours that does the most similar work.
const RIVALS: [(&str, &str); 9] = [
    (BARE, "shifted-lattice"),
    ("OpenQMC lattice", "shifted-lattice"),
    (MKL, "sobol"),
    ("scipy Sobol'", "sobol"),
    ("cuRAND Sobol', on the host", "sobol"),
    ("crate sobol", "sobol"),
    ("crate sobol_burley", "owen-sobol"),
    ("scipy Halton", "halton"),
    ("scipy Halton, scrambled", "halton, scrambled"),
];

fn beside_peers(len: usize) -> Result<Times> {
    let mut all = vec![(BARE.into(), peers::bare_fill(len == LARGE, 1)?)];
    let mut add =
        |name: &str, builder| all.push((format!("cuqmc {name}"), fill(&Cpu::serial(), builder)));
    for name in FASTEST.into_iter().chain(["owen-sobol", "halton"]) {
        add(name, request(name, len, DIMENSIONS));
    }
    add("halton, scrambled", request("halton", len, DIMENSIONS).scramble(Scramble::Permute));
    let others = [
        (MKL, peers::mkl(DIMENSIONS)?),
        ("OpenQMC lattice", Some(peers::openqmc())),
        ("crate sobol", Some(peers::sobol_crate())),
        ("cuRAND Sobol', on the host", peers::curand()?),
        ("crate sobol_burley", Some(peers::sobol_burley())),
    ];
    all.extend(others.into_iter().filter_map(|(name, fill)| Some((name.into(), fill?))));
    let mut times = race(len, all);
    times.0.extend(peers::scipy("engines", len)?);
    Ok(times)
}

pub fn peers(page: &mut Page) -> Result<()> {
    let sizes = [beside_peers(SMALL)?, beside_peers(LARGE)?];
    let [small, large] = &sizes;
    let rows = RIVALS.iter().filter(|(peer, _)| small.of(peer).is_some()).map(|(peer, ours)| {
        let cell = |times: &Times| {
            format!("{:.3} ({:.1}×)", times[peer], times[peer] / times[&format!("cuqmc {ours}")])
        };
        format!("{peer} | {ours} | {} | {}", cell(small), cell(large))
    });
    page.table("peers", "Peer | Compared with | 128 KiB | 256 MiB", rows);
    page.chart(small);

    let slowest = largest(FASTEST.map(|name| small[&format!("cuqmc {name}")]));
    page.target(
        "The three, 128 KiB: time against a bare fill",
        slowest / small[BARE],
        Goal::AtMost(3.5),
    );
    if let Some(mkl) = small.of(MKL) {
        page.target("The three, 128 KiB: speed against MKL", mkl / slowest, Goal::AtLeast(3.5));
    }
    for (work, ours, peer, times) in [
        (
            "`owen-sobol` in bulk: speed against `sobol_burley`",
            "cuqmc owen-sobol",
            "crate sobol_burley",
            4.0,
        ),
        ("Halton: speed against scipy", "cuqmc halton", "scipy Halton", 10.0),
        (
            "Scrambled Halton: speed against scipy",
            "cuqmc halton, scrambled",
            "scipy Halton, scrambled",
            10.0,
        ),
    ] {
        if small.of(peer).is_some() {
            let worst = largest(sizes.iter().map(|size| size[ours] / size[peer]));
            page.target(work, 1.0 / worst, Goal::AtLeast(times));
        }
    }
    Ok(())
}

/// The points of a call with no options, in as many coordinates as the peers are given.
pub fn defaults(page: &mut Page) -> Result<()> {
    let builder = |family| {
        Request::points(family).count((SMALL / DIMENSIONS) as u64).dimensions(DIMENSIONS as u32)
    };
    let mut all = Vec::new();
    for family in [Family::Sobol, Family::Lattice, Family::Halton] {
        let (cpu, later) = (Cpu::serial(), builder(family).start(1 << 16));
        all.push((format!("cuqmc {family}, `f64`"), ours::checked::<f64>(&cpu, later.clone())));
        all.push((format!("cuqmc {family}, `f32`"), ours::checked::<f32>(&cpu, later)));
    }
    let others = [
        ("MKL Sobol', unscrambled `f32`", peers::mkl(DIMENSIONS)?),
        ("cuRAND Sobol' on the host, unscrambled `f32`", peers::curand()?),
    ];
    for (name, fill) in others {
        let half = fill.map(|mut fill| Box::new(move |out: &mut [f32]| fill(&mut out[..SMALL])));
        all.extend(half.map(|fill| (name.to_owned(), fill as Fill)));
    }
    let mut times = race_checked(2 * SMALL, 100, all).0;
    times.extend(peers::scipy("defaults", SMALL)?);
    let rows = times.iter().map(|(name, time)| format!("{name} | {time:.2}"));
    page.table("defaults", "Points | Time", rows);
    Ok(())
}

/// The three at 256 MiB in both layouts, and one sample of every pixel of an image.
pub fn memory(page: &mut Page) -> Result<()> {
    let (mut rows, mut ratios) = (Vec::new(), Vec::new());
    for threads in [1, 2] {
        let cpu = Cpu::new().threads(threads)?;
        let mut all = vec![(BARE.into(), peers::bare_fill(true, threads)?)];
        for (name, &layout) in
            FASTEST.iter().flat_map(|name| std::iter::repeat(name).zip(Layout::ALL))
        {
            let builder = request(name, LARGE, DIMENSIONS).layout(layout);
            all.push((format!("{name} {}", layout.name()), fill(&cpu, builder)));
        }
        let times = race(LARGE, all);
        ratios.extend(times.0.iter().map(|(_, time)| time / times[BARE]));
        let pair = |name| {
            format!(
                "{:.3}, {:.3}",
                times[&format!("{name} pixel")],
                times[&format!("{name} plane")]
            )
        };
        rows.push(format!("{threads} | {:.3} | {}", times[BARE], FASTEST.map(pair).join(" | ")));
    }
    page.table("memory", &format!("Threads | A streaming fill | {}", FASTEST.join(" | ")), rows);
    let work = "The three, 256 MiB, both layouts, 1 and 2 threads: time against a streaming fill";
    page.target(work, largest(ratios), Goal::AtMost(1.1));

    if let Some(mkl) = peers::mkl(8)? {
        let image = Request::pixels(Sampler::default()).size(1920, 1080).dimensions(8);
        let all = vec![("ours".into(), fill(&Cpu::serial(), image)), (MKL.into(), mkl)];
        let times = race(1920 * 1080 * 8, all);
        let work = "`shifted-lattice`, 1920x1080, 1 sample, 8 dimensions: speed against MKL";
        page.target(work, times[MKL] / times["ours"], Goal::AtLeast(1.0));
    }
    Ok(())
}

pub fn dimensions(page: &mut Page) -> Result<()> {
    const COUNTS: [usize; 5] = [2, 3, 5, DIMENSIONS, 1000];
    let mut rows = Vec::new();
    for (size, len, layout) in [
        ("128 KiB", SMALL, Layout::Pixel),
        ("256 MiB", LARGE, Layout::Pixel),
        ("256 MiB, planes", LARGE, Layout::Plane),
    ] {
        let mut ratios = Vec::new();
        for name in FASTEST {
            let contender = |count: usize| {
                (count.to_string(), fill(&Cpu::serial(), request(name, len, count).layout(layout)))
            };
            let times = race(len, COUNTS.map(contender).into());
            ratios.extend(times.0.iter().map(|(_, time)| time / times["32"]));
            let others = times.0.iter().filter(|(count, _)| count != "32");
            let cells: Vec<String> =
                others.map(|(_, time)| format!("{:.2}", time / times["32"])).collect();
            rows.push(format!("{name}, {size} | {}", cells.join(" | ")));
        }
        let work = format!("The three in 2, 3, 5 and 1000 dimensions, {size}: time against 32");
        page.target(&work, largest(ratios), Goal::AtMost(1.5));
    }
    page.table("dimensions", "Dimensions | 2 | 3 | 5 | 1000", rows);
    Ok(())
}

/// Every sampler's vector path beside its scalar one.
pub fn samplers(page: &mut Page) -> Result<()> {
    let (subjects, cpus) = (sweep::subjects()?, [Cpu::serial(), ours::scalar_cpu()]);
    let paths = |subject: &sweep::Subject| {
        cpus.each_ref().map(|cpu| (String::new(), ours::checked::<f32>(cpu, subject.usual())))
    };
    // One race for all, so that the rows can be compared.
    let times = race_checked(SMALL, 40, subjects.iter().flat_map(paths).collect()).0;
    let (mut rows, mut worst) = (Vec::new(), 0.0f64);
    for (subject, [(_, vector), (_, scalar)]) in subjects.iter().zip(times.as_chunks().0) {
        rows.push(format!("{} | {vector:.2} | {scalar:.2} | {:.1}", subject.name, scalar / vector));
        worst = worst.max(vector / scalar);
    }
    page.table("samplers", "Sampler or sequence | Vector | Scalar | Ratio", rows);
    page.target(
        "Every sampler: speed of its vector path against its scalar one",
        1.0 / worst,
        Goal::AtLeast(3.0),
    );
    Ok(())
}
