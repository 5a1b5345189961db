//! Halton points at random indices, beside the paper's listings: `cargo bench -p cuqmc-benches --bench halton`.
//!
//! Its table has nanoseconds for one `f32` on one thread.

mod listings;

use std::hint::black_box;

use anyhow::Result;
use cuqmc::kernels::hash::mix;
use cuqmc::kernels::number::to_f32;
use cuqmc::kernels::prelude::*;
use cuqmc::kernels::sequence::Halton;
use cuqmc::kernels::tables::faure_lemieux::MULTIPLIERS;
use cuqmc::{Cpu, Family, Place, Request, RequestBuilder, Scramble};
use cuqmc_benches::markdown::table;
use cuqmc_benches::timing::in_turns;
use listings::Listing;

const DIMENSIONS: u32 = 32;

/// Too many for a branch predictor to learn.
const INDICES: u32 = 1 << 14;

fn main() -> Result<()> {
    cuqmc_benches::sections::run("docs/performance/cpu.md", &[("access", access)])
}

/// Nanoseconds for one coordinate.
fn time(coordinates: usize, mut work: impl FnMut()) -> f64 {
    in_turns(1, 8, |_| work())[0] * 1e9 / coordinates as f64
}

fn halton() -> RequestBuilder {
    Request::points(Family::Halton).dimensions(DIMENSIONS)
}

fn indices(bits: u32) -> Vec<u32> {
    (1..=INDICES).map(|n| mix(n) >> (32 - bits)).collect()
}

/// Times the points at random indices of this many bits, and checks them where none can wrap.
fn time_access(bits: u32, halton: Halton, point: impl Fn(u32, &mut [f32])) -> f64 {
    let indices = indices(bits);
    let mut out = vec![0.0; DIMENSIONS as usize];
    for &index in indices.iter().filter(|&index| index >> 24 == 0) {
        point(index, &mut out);
        let expected = (0..DIMENSIONS).map(|j| to_f32(halton.point(index.into()).coordinate(j)));
        assert!(expected.eq(out.iter().copied()), "point {index} is wrong");
    }
    time((INDICES * DIMENSIONS) as usize, || {
        for &index in &indices {
            point(index, black_box(&mut out));
        }
    })
}

fn listings(bits: u32, tables: bool) -> Vec<Listing> {
    let primes = (2..).filter(|&n| (2..n).all(|factor| n % factor != 0));
    let listing = |base| Listing::new(base, tables, u32::MAX >> (32 - bits));
    primes.take(DIMENSIONS as usize).map(listing).collect()
}

fn time_scrambled_listing(bits: u32, halton: Halton) -> f64 {
    let listings = listings(bits, false);
    time_access(bits, halton, |index, out| {
        for ((to, listing), &multiplier) in out.iter_mut().zip(&listings).zip(&MULTIPLIERS) {
            *to = to_f32(listing.invert_scrambled(index, multiplier.into()));
        }
    })
}

fn time_listing<const TABLES: bool, const MULTIPLY: bool, const UNROLL: bool>(
    bits: u32,
    halton: Halton,
) -> f64 {
    let listings = listings(bits, TABLES);
    time_access(bits, halton, |index, out| {
        for (to, listing) in out.iter_mut().zip(&listings) {
            *to = to_f32(listing.invert::<TABLES, MULTIPLY, UNROLL>(index));
        }
    })
}

fn time_singles(bits: u32, halton: Halton) -> f64 {
    time_access(bits, halton, |index, out| {
        for (dimension, to) in (0..).zip(out) {
            [*to] = halton.point(index.into()).draw(dimension);
        }
    })
}

fn time_groups(bits: u32, halton: Halton) -> f64 {
    time_access(bits, halton, |index, out| {
        for (group, to) in (0..).zip(out.as_chunks_mut::<4>().0) {
            *to = halton.point(index.into()).draw(4 * group);
        }
    })
}

/// The same indices as [`time_access`], a list of 256 per call.
fn time_gather(bits: u32, request: &Request) -> f64 {
    let (cpu, mut out) = (Cpu::serial(), vec![0f32; 256 * DIMENSIONS as usize]);
    let places: Vec<_> =
        indices(bits).into_iter().map(|index| Place::point(index.into())).collect();
    time((INDICES * DIMENSIONS) as usize, || {
        for places in places.chunks(256) {
            cpu.gather(request, places, black_box(&mut out)).expect("the places are valid");
        }
    })
}

fn access() -> Result<String> {
    let mut rows = Vec::new();
    const BITS: [u32; 3] = [10, 24, 32];
    type Way = (&'static str, fn(u32, Halton) -> f64);
    let ours: [Way; 2] = [
        ("`Halton`, one dimension per draw", time_singles),
        ("`Halton`, four per draw", time_groups),
    ];
    let plain: &[Way] = &[
        ("**The paper's plain loop**", time_listing::<false, false, false>),
        ("with multi-digit tables", time_listing::<true, false, false>),
        ("with multiplication for division", time_listing::<false, true, false>),
        ("unrolled", time_listing::<false, false, true>),
        ("with all three", time_listing::<true, true, true>),
    ];
    let linear: &[Way] = &[("**The paper's loop with `linear`**", time_scrambled_listing)];
    for (scramble, listings) in [(Scramble::None, plain), (Scramble::Linear, linear)] {
        let request = halton().scramble(scramble).count(1 << 32).build()?;
        let halton = Halton::from_parts(request.settings(), request.table());
        let round = || {
            let ways = listings.iter().chain(&ours);
            let timed = ways.map(|&(name, way)| (name, BITS.map(|bits| way(bits, halton))));
            timed.chain([(
                "`Cpu::gather`, 256 per call",
                BITS.map(|bits| time_gather(bits, &request)),
            )])
        };
        // Several rounds, so that a busy spell of the machine cannot slow one way alone.
        let mut best: Vec<_> = round().collect();
        for _ in 1..4 {
            for ((_, best), (_, times)) in best.iter_mut().zip(round()) {
                *best = std::array::from_fn(|column| best[column].min(times[column]));
            }
        }
        for (name, times) in &best {
            let cells = times.iter().zip(best[0].1);
            let cells = cells.map(|(time, plain)| format!(" | {time:.1} ({:.1}×)", plain / time));
            rows.push(format!("{name}{}", cells.collect::<String>()));
        }
    }
    Ok(table("Random indices below | 2^10 | 2^24 | 2^32", rows))
}
