//! The tables of docs/performance/halton.md: random access beside the paper's listings, bulk fills beside a
//! bare one, and the vector paths beside the scalar one. One thread, `f32`, ns a coordinate.
//!
//! `cargo bench --bench halton -- [access] [bulk] [vectors]`

mod listings;
#[path = "../common/markdown.rs"]
mod markdown;
#[path = "../common/sections.rs"]
mod sections;

use std::hint::black_box;
use std::time::{Duration, Instant};

use anyhow::Result;
use cuqmc::generator::Generator;
use cuqmc::kernels::hash::mix;
use cuqmc::kernels::number::to_f32;
use cuqmc::kernels::prelude::*;
use cuqmc::kernels::sequence::Halton;
use cuqmc::kernels::tables::faure_lemieux::MULTIPLIERS;
use cuqmc::{Cpu, Family, InstructionSet, Place, Request, RequestBuilder, Sampler, Scramble};
use listings::Listing;
use markdown::table;

const DIMENSIONS: u32 = 32;

/// Too many for a branch predictor to learn.
const INDICES: u32 = 1 << 14;

/// 128 KiB and 256 MiB of `f32`.
const SMALL: usize = 1 << 15;
const LARGE: usize = 1 << 26;

fn main() -> Result<()> {
    sections::run("docs/performance/halton.md", &[("access", access), ("bulk", bulk), ("vectors", vectors)])
}

/// How long work is repeated: until it has had both these runs and this time.
#[derive(Clone, Copy)]
struct Turn {
    runs: u32,
    duration: Duration,
}

const LONG_TURN: Turn = Turn { runs: 5, duration: Duration::from_millis(200) };
const SHORT_TURN: Turn = Turn { runs: 3, duration: Duration::ZERO };

/// Nanoseconds a coordinate, in the fastest run of a turn.
fn time(turn: Turn, coordinates: usize, mut work: impl FnMut()) -> f64 {
    let (began, mut runs, mut best) = (Instant::now(), 0, Duration::MAX);
    while runs < turn.runs || began.elapsed() < turn.duration {
        let start = Instant::now();
        work();
        (runs, best) = (runs + 1, best.min(start.elapsed()));
    }
    best.as_secs_f64() * 1e9 / coordinates as f64
}

fn time_fill(turn: Turn, cpu: &Cpu, request: &Request, out: &mut [f32]) -> f64 {
    let out = &mut out[..request.len()];
    time(turn, request.len(), || cpu.fill(request, black_box(out)).expect("the buffer fits"))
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
    time(LONG_TURN, (INDICES * DIMENSIONS) as usize, || {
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

/// The same indices as [`time_access`], a list of 256 a call.
fn time_gather(bits: u32, request: &Request) -> f64 {
    let (cpu, mut out) = (Cpu::serial(), vec![0f32; 256 * DIMENSIONS as usize]);
    let places: Vec<_> =
        indices(bits).into_iter().map(|index| Place::point(index.into())).collect();
    time(LONG_TURN, (INDICES * DIMENSIONS) as usize, || {
        for places in places.chunks(256) {
            cpu.gather(request, places, black_box(&mut out)).expect("the places are valid");
        }
    })
}

fn access() -> Result<String> {
    let mut rows = Vec::new();
    const BITS: [u32; 3] = [10, 24, 32];
    type Way = (&'static str, fn(u32, Halton) -> f64);
    let ours: [Way; 2] =
        [("`Halton`, one dimension a draw", time_singles), ("`Halton`, four a draw", time_groups)];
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
                "`Cpu::gather`, 256 a call",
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

/// The fastest way to write memory that is far larger than the caches.
fn stream(out: &mut [f32]) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: every x86-64 processor has SSE, and a vector is four `f32` of any value.
    unsafe {
        use std::arch::x86_64::{__m128, _mm_set1_ps, _mm_sfence, _mm_stream_ps};
        for vector in out.align_to_mut::<__m128>().1 {
            _mm_stream_ps(std::ptr::from_mut(vector).cast(), _mm_set1_ps(0.5));
        }
        _mm_sfence();
    }
    #[cfg(not(target_arch = "x86_64"))]
    out.fill(0.5);
}

fn bulk() -> Result<String> {
    let mut rows = Vec::new();
    let mut out = vec![1.0; LARGE];
    let bare = time(LONG_TURN, LARGE, || stream(black_box(&mut out)));
    for scramble in [Scramble::None, Scramble::Linear, Scramble::Faure, Scramble::Permute] {
        let request = halton().scramble(scramble).build()?;
        let mut fill = |len: usize| -> Result<f64> {
            let request = request.with_range(0, len as u64 / u64::from(DIMENSIONS))?;
            Ok(time_fill(LONG_TURN, &Cpu::serial(), &request, &mut out))
        };
        let (small, large) = (fill(SMALL)?, fill(LARGE)?);
        rows.push(format!("`{}` | {small:.2} | {large:.2} | {:.1}", scramble.name(), large / bare));
    }
    Ok(table(&format!("Scramble | 128 KiB | 256 MiB | Times a streaming fill ({bare:.2})"), rows))
}

fn vectors() -> Result<String> {
    let mut rows = Vec::new();
    let mut cases = Vec::new();
    for name in ["hilbert-halton", "image-halton"] {
        let image = Request::pixels(name.parse::<Sampler>()?).size(1920, 1080).seed(1);
        for (side, samples) in [(32, 1), (8, 16), (2, 256)] {
            let window = image.clone().window(960, 540, side, side).count(samples);
            cases.push((
                format!("`{name}`, 1920x1080, {samples} spp"),
                window.dimensions(DIMENSIONS),
            ));
        }
    }
    for (base, scramble) in
        [(3, Scramble::None), (3, Scramble::Owen), (37, Scramble::None), (37, Scramble::Owen)]
    {
        let net = Request::points(Family::Net).generator(Generator::random_net(
            base,
            DIMENSIONS as usize,
            None,
        )?);
        let points = net.scramble(scramble).count(1024).dimensions(DIMENSIONS);
        cases.push((format!("Net in base {base}, `{}`", scramble.name()), points));
    }
    for scramble in [Scramble::Linear, Scramble::Permute] {
        let points = halton().scramble(scramble).dimensions(1000).count(1024);
        cases.push((format!("Halton, 1000 dimensions, `{}`", scramble.name()), points));
    }
    let (vector, scalar) = (Cpu::serial(), Cpu::serial().instruction_set(InstructionSet::Scalar)?);
    for (name, builder) in cases {
        let request = builder.build()?;
        let mut out = vec![0.0; request.len()];
        let (began, mut slow, mut fast) = (Instant::now(), f64::INFINITY, f64::INFINITY);
        // Short turns, so that a busy spell of the machine falls on both.
        while began.elapsed() < Duration::from_secs(2) {
            slow = slow.min(time_fill(SHORT_TURN, &scalar, &request, &mut out));
            fast = fast.min(time_fill(SHORT_TURN, &vector, &request, &mut out));
        }
        rows.push(format!("{name} | {slow:.2} | {fast:.2} | {:.1}", slow / fast));
    }
    Ok(table("Fill | Scalar | Vector | Ratio", rows))
}
