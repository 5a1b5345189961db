//! Random scripts of calls, and the words that Rust gives for them.
//!
//! The interpreters read a script as the plain words of [`Script`], and write four words a step.

use bytemuck::{Pod, Zeroable};
use cuqmc::kernels::hash::child;
use cuqmc::kernels::number::{fold, to_f32_clz};
use cuqmc::kernels::path::{Path, PathState};
use cuqmc::kernels::prelude::*;
use cuqmc::{RequestBuilder, reference};

pub const STEPS: usize = 24;
const CALLS: u32 = 19;

#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C)]
pub struct Script {
    pub x: u32,
    pub y: u32,
    pub index: u32,
    /// How the sampler is made: 0 without a seed, 1 with the seed, 2 from a request's parts.
    pub origin: u32,
    pub seed: u64,
    /// Which call to make, as numbered in [`expected`], and its arguments.
    pub steps: [[u32; 5]; STEPS],
}

/// Numbers of every length, and often those at which something changes.
fn numbers(stream: u32) -> impl FnMut() -> u32 {
    const EDGES: [u32; 12] =
        [0, 1, 19, 252, 255, 256, 32767, 65535, 65536, (1 << 31) - 2, u32::MAX - 3, u32::MAX];
    let mut count = 0;
    move || {
        count += 2;
        let (choice, bits) = (child(stream, count), child(stream, count + 1));
        match choice % 4 {
            0 => EDGES[bits as usize % EDGES.len()],
            1 => bits,
            _ => bits >> (choice / 4 % 32),
        }
    }
}

pub fn scripts(count: u32) -> Vec<Script> {
    let script = |n: u32| {
        let mut next = numbers(n);
        // Most pixels lie inside the largest image, where the reference is defined.
        let [x, y] =
            [next(), next()].map(|side| if n.is_multiple_of(8) { side } else { side % 32768 });
        let steps = std::array::from_fn(|step| {
            [child(!n, step as u32) % CALLS, next(), next(), next(), next()]
        });
        let seed = (u64::from(next()) << 32) | u64::from(next());
        Script { x, y, index: next(), origin: n % 3, seed, steps }
    };
    (0..count).map(script).collect()
}

/// What each step gives. `request` describes the same sampler, if the reference knows it.
pub fn expected<S: PixelSampler>(
    script: &Script,
    sampler: S,
    request: Option<RequestBuilder>,
) -> Vec<[u32; 4]> {
    let &Script { x, y, index, .. } = script;
    let plain = |first: u32| {
        let from_reference = request.clone().and_then(|builder| {
            let one_sample = builder.window(x, y, 1, 1).start(index.into()).count(1);
            let request = one_sample.first_dimension(first).dimensions(4).build().ok()?;
            let mut words = [0; 4];
            reference::fill(&request, &mut words).unwrap();
            Some(words)
        });
        // A request cannot reach every pixel and dimension.
        assert!(from_reference.is_some() || request.is_none() || x.max(y) >= 32768 || first > 16);
        from_reference.unwrap_or_else(|| sampler.pixel(x, y).sample(index).coordinates(first))
    };
    let float = |coordinate| to_f32_clz(coordinate).to_bits();
    let mut path = sampler.path(x, y, index);
    let step = |&[call, a, b, c, d]: &[u32; 5]| {
        match call {
            0 => return plain(a),
            1 => return plain(a).map(float),
            2 => return [float(a), float(b), float(c), fold(d)],
            3 => return padded([path.next1().to_bits()]),
            4 => return padded(path.next2().map(f32::to_bits)),
            5 => return path.next4().map(f32::to_bits),
            6 => return padded(path.next_coordinates::<1>()),
            7 => return padded(path.next_coordinates::<2>()),
            8 => return path.next_coordinates::<4>(),
            9 => return padded([path.below(a), path.white_noise().to_bits()]),
            10 => path.skip(a),
            11 => path = path.domain(a),
            12 => path = path.split(a, b, c),
            13 => path = path.split_open(a, b),
            14 => path = Path::resume(sampler, path.state()),
            15 => path = Path::resume(sampler, PathState::from_words([a, b, c, d])),
            16 => return padded(path.next2_smooth().map(f32::to_bits)),
            17 => {
                let (choice, rest) = path.choose(a);
                return padded([choice, rest.to_bits()]);
            }
            _ => {
                let (choice, [u, v]) = path.choose2_smooth(a);
                return padded([choice, u.to_bits(), v.to_bits()]);
            }
        }
        path.state().to_words()
    };
    script.steps.iter().map(step).collect()
}

fn padded<const N: usize>(words: [u32; N]) -> [u32; 4] {
    std::array::from_fn(|n| words.get(n).copied().unwrap_or(0))
}

/// `found` is an interpreter's output.
#[track_caller]
pub fn assert_same(what: &str, scripts: &[Script], expected: &[[u32; 4]], found: &[u8]) {
    let found: Vec<[u32; 4]> = bytemuck::pod_collect_to_vec(found);
    assert_eq!(found.len(), scripts.len() * STEPS, "{what}");
    for (n, (found, expected)) in found.iter().zip(expected).enumerate() {
        assert_eq!(found, expected, "{what}: step {} of {:?}", n % STEPS, scripts[n / STEPS]);
    }
}
