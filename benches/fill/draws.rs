//! Single draws, as a renderer makes them.

use std::hint::black_box;

use anyhow::Result;
use cuqmc::kernels::number::to_f32;
use cuqmc::kernels::pixel::ZSobol;

use crate::ours::{self, random_access};
use crate::page::{Goal, Page};
use cuqmc_benches::race::{Fill, SMALL, race};

const BY_ARITHMETIC: &str = "z-sobol by arithmetic";

/// The generic form of `z-sobol`, which GPUs and vectors run, in single draws.
fn z_sobol_by_arithmetic() -> Fill {
    Box::new(|out| {
        let sampler = ZSobol::new(black_box(1024));
        random_access(
            out,
            |x, y, index| sampler.locate(ZSobol::morton(x, y), index),
            |&location, group| {
                let ([a, b], [c, d]) = (
                    sampler.pair_at(location, 2 * group),
                    sampler.pair_at(location, 2 * group + 1),
                );
                [a, b, c, d].map(to_f32)
            },
        )
    })
}

pub fn measure(page: &mut Page) -> Result<()> {
    let mut all = ours::draws();
    let burley: Fill = Box::new(|out| {
        random_access(
            out,
            |x, y, index| (index, y << 16 | x),
            |&(index, seed), group| sobol_burley::sample_4d(index, group, seed),
        )
    });
    all.push(("crate sobol_burley".into(), burley));
    let openqmc: Fill = Box::new(|out| {
        let sample =
            |x, y, index| openqmc::LatticeSampler::new(x as i32, y as i32, 0, index as i32);
        random_access(out, sample, |sample, group| {
            sample.new_domain(group as i32).draw_sample_f32()
        })
    });
    all.push(("OpenQMC lattice".into(), openqmc));
    all.push((BY_ARITHMETIC.into(), z_sobol_by_arithmetic()));
    let mut times = race(SMALL, all);
    let work = "`z-sobol` in single draws: time against permuting digits by arithmetic";
    page.target(work, times["z-sobol"] / times[BY_ARITHMETIC], Goal::AtMost(0.5));
    times.0.pop();
    page.table(
        "draws",
        "Sampler | Single draws",
        times.0.iter().map(|(name, time)| format!("{name} | {time:.2}")),
    );
    for (work, ours, other, goal) in [
        (
            "`owen-sobol` in single draws: speed against `sobol_burley`",
            "owen-sobol",
            "crate sobol_burley",
            1.0,
        ),
        (
            "`shifted-lattice` in single draws: speed against `image-halton`",
            "shifted-lattice",
            "image-halton",
            7.0,
        ),
    ] {
        page.target(work, times[other] / times[ours], Goal::AtLeast(goal));
    }
    Ok(())
}
