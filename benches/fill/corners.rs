//! What is most often asked for beside plain points: normal deviates and scrambles.

use anyhow::Result;
use cuqmc::{Cpu, Family, Layout, Place, Request, RequestBuilder, Sampler, Scramble};

use crate::ours::{DIMENSIONS, checked, fill, gather, request, scalar_cpu};
use crate::page::{Goal, Page};
use crate::peers;
use cuqmc_benches::race::{Fill, SMALL, largest, race, race_checked};

/// Our times include making the Sobol' points. The peers are given theirs.
pub fn normals(page: &mut Page) -> Result<()> {
    const F32: &str = "cuqmc, exact, `f32`";
    const F64: &str = "cuqmc, exact, `f64`";
    const FAST: &str = "cuqmc, fast, `f32`";
    const MKL: &str = "MKL `vdCdfNormInv`, `f64`";
    let (cpu, points) = (Cpu::serial(), request("sobol", SMALL, DIMENSIONS).start(1 << 20));
    let exact = points.clone().normal(true);
    let mut all = vec![
        (FAST.into(), checked::<f32>(&cpu, points.fast_normal(true))),
        (F32.into(), checked::<f32>(&cpu, exact.clone())),
        (F64.into(), checked::<f64>(&cpu, exact.clone())),
        ("cuqmc, exact, `f64`, scalar".into(), checked::<f64>(&scalar_cpu(), exact)),
    ];
    all.extend(peers::mkl_normals(SMALL)?.map(|mkl| (MKL.into(), mkl)));
    let mut times = race_checked(2 * SMALL, 200, all);
    times.0.extend(peers::scipy("normals", SMALL)?);
    page.table(
        "normals",
        "Normal deviates | Time",
        times.0.iter().map(|(name, time)| format!("{name} | {time:.2}")),
    );

    let slower = times[F32].max(times[F64]);
    for (peer, goal) in [("scipy `ndtri`, `f64`", 8.0), (MKL, 3.0)] {
        if let Some(time) = times.of(peer) {
            page.target(
                &format!("Exact normal deviates: speed against {peer}"),
                time / slower,
                Goal::AtLeast(goal),
            );
        }
    }
    page.target(
        "Fast normal deviates: time against exact ones",
        times[FAST] / times[F32],
        Goal::AtMost(0.25),
    );
    Ok(())
}

/// The two samplers whose rows share work, beside a gather in which they cannot.
pub fn scrambles(page: &mut Page) -> Result<()> {
    let (cpu, rows) = (Cpu::serial(), (SMALL / DIMENSIONS) as u32);
    let owen = request("sobol", SMALL, DIMENSIONS).scramble(Scramble::Owen);
    // Each of these samples lies in a round of its own, and so has its own tree.
    let z_sobol: Sampler = "z-sobol".parse()?;
    let rounds =
        Request::pixels(z_sobol).declared_count(64).count(1 << 20).dimensions(DIMENSIONS as u32);
    let times = race(
        SMALL,
        vec![
            ("rows".into(), fill(&cpu, owen.clone())),
            ("planes".into(), fill(&cpu, owen.clone().layout(Layout::Plane))),
            ("tiles".into(), gather(owen, (0..rows.into()).map(Place::point).collect())),
            ("z-sobol".into(), fill(&cpu, request("z-sobol", SMALL, DIMENSIONS))),
            (
                "whole trees".into(),
                gather(rounds, (0..rows).map(|row| Place::sample(0, 0, 64 * row)).collect()),
            ),
        ],
    );
    let work = "Sobol' with Owen's scramble, both layouts: time against the general path";
    page.target(work, times["rows"].max(times["planes"]) / times["tiles"], Goal::AtMost(0.6));
    let work = "`z-sobol` in bulk: time against walking each sample's whole tree";
    page.target(work, times["z-sobol"] / times["whole trees"], Goal::AtMost(0.5));
    Ok(())
}

/// The default sampler with a seed and in a domain, against the same fill without.
pub fn domains(page: &mut Page) -> Result<()> {
    let mut ratios = Vec::new();
    for (side, samples, dimensions) in
        [(8, 16, 32), (128, 1, 2), (32, 8, 4), (4, 256, 8), (256, 16, 16)]
    {
        for &layout in Layout::ALL {
            let plain = Request::pixels(Sampler::default()).size(side, side).count(samples);
            let plain = plain.dimensions(dimensions).layout(layout);
            let len = plain.clone().build()?.len();
            let cases = [plain.clone(), plain.clone().seed(7), plain.domain(&[1])];
            let contender = |builder| (String::new(), checked::<f32>(&Cpu::serial(), builder));
            let times = race_checked(len, 50, cases.map(contender).into()).0;
            let ratio = times[1].1.max(times[2].1) / times[0].1;
            println!(
                "{side}x{side}x{samples}x{dimensions}, {}: {:.3} ns, {ratio:.2}",
                layout.name(),
                times[0].1
            );
            ratios.push(ratio);
        }
    }
    let work = "The default sampler with a seed or a domain: time against a plain fill";
    page.target(work, largest(ratios), Goal::AtMost(1.5));
    Ok(())
}

/// The values that the command fills at a time.
const CHUNK: usize = 1 << 21;

/// Each scramble in many dimensions and in other orders, against its own time in 32 dimensions.
pub fn halton(page: &mut Page) -> Result<()> {
    let (mut rows, mut wide, mut reordered) = (Vec::new(), Vec::new(), Vec::new());
    for scramble in [Scramble::None, Scramble::Linear, Scramble::Faure, Scramble::Permute] {
        let points =
            |len, dimensions| request("halton", len, dimensions).scramble(scramble).start(1 << 16);
        let usual = || points(SMALL, DIMENSIONS);
        let cases = [
            usual(),
            points(CHUNK, 1000),
            points(CHUNK, 21201),
            usual().order(cuqmc::Order::Gray),
            usual().part(3, 4),
            usual().part(1, 3),
            usual().part(5, 1000),
        ];
        let contender = |builder| (String::new(), checked::<f32>(&Cpu::serial(), builder));
        let times = race_checked(CHUNK, 12, cases.map(contender).into()).0;
        let ratios: Vec<f64> = times[1..].iter().map(|(_, time)| time / times[0].1).collect();
        wide.extend_from_slice(&ratios[..2]);
        if scramble == Scramble::Permute {
            reordered.extend_from_slice(&ratios[2..]);
        }
        let cells: Vec<String> = ratios.iter().map(|ratio| format!("{ratio:.1}")).collect();
        rows.push(format!("`{}` | {}", scramble.name(), cells.join(" | ")));
    }
    let heading = "Scramble | 1000 dimensions | 21201 dimensions | Gray order | One of 4 parts | One of 3 | One of 1000";
    page.table("halton", heading, rows);
    page.target(
        "Halton in 1000 and 21201 dimensions: time against 32",
        largest(wide),
        Goal::AtMost(6.0),
    );
    let work =
        "Seeded Halton in Gray order or as one of a few parts: time against the natural order";
    page.target(work, largest(reordered[..3].iter().copied()), Goal::AtMost(3.0));
    let work = "Seeded Halton as one of 1000 parts: time against the natural order";
    page.target(work, reordered[3], Goal::AtMost(3.0));

    let replicate = |family| Request::points(family).dimensions(100).count(1024);
    let both = [Family::Halton, Family::Sobol]
        .map(|family| (family.name().into(), build_and_fill(replicate(family))));
    let times = race(100 * 1024, both.into());
    let work = "A new seeded Halton request, 1024 points in 100 dimensions: time against Sobol'";
    page.target(work, times["halton"] / times["sobol"], Goal::AtMost(5.0));
    Ok(())
}

/// What each replicate of an integration does.
fn build_and_fill(builder: RequestBuilder) -> Fill {
    let (cpu, mut seed) = (Cpu::serial(), 0);
    Box::new(move |out| {
        seed += 1;
        let request = builder.clone().seed(seed).build().expect("a valid request");
        cpu.fill(&request, out).expect("a buffer that fits");
        out.len()
    })
}
