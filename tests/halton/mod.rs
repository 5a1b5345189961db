//! The Halton sequence, its two pixel samplers, and digital nets in odd bases.

mod exact;
mod peers;
mod pixels;
mod prime_nets;
mod refusals;
mod sequence;
mod stability;

use cuqmc::internal::InstructionSet;
use cuqmc::{Cpu, Family, Request, RequestBuilder, Scramble, reference};

const SCRAMBLES: [Scramble; 4] =
    [Scramble::None, Scramble::Linear, Scramble::Faure, Scramble::Permute];

fn halton(dimensions: u32) -> RequestBuilder {
    Request::points(Family::Halton).dimensions(dimensions)
}

fn pixels(sampler: &str) -> RequestBuilder {
    Request::pixels(sampler.parse().unwrap())
}

/// The coordinates, on which the reference and every instruction set must agree.
#[track_caller]
fn agreed(request: &Request) -> Vec<u32> {
    let mut out = vec![0; request.len()];
    for set in InstructionSet::available() {
        out.fill(0xdead_beef);
        let cpu = Cpu::serial().instruction_set(set).unwrap();
        cpu.fill(request, &mut out).unwrap();
        let wrong = reference::compare(request, &out).unwrap().first;
        assert_eq!(wrong, None, "{set:?}, {request:?}");
    }
    out
}

/// SplitMix64: test data that owes nothing to the code under test.
struct Random(u64);

impl Random {
    fn bits(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let x = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let x = (x ^ (x >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        x ^ (x >> 31)
    }

    fn permutation(&mut self, base: u32) -> Vec<u32> {
        let mut digits: Vec<u32> = (0..base).collect();
        digits.sort_by_cached_key(|_| self.bits());
        digits
    }
}

/// Which of `intervals` equal parts a point lies in. A point on an edge is rounded down into the
/// part before, so this goes by the last value that the coordinate may stand for.
fn interval(coordinate: u32, intervals: u64) -> u64 {
    (((u64::from(coordinate) + 1) * intervals) - 1) >> 32
}

fn are_distinct<T: Ord>(items: impl Iterator<Item = T>) -> bool {
    let mut items: Vec<T> = items.collect();
    items.sort_unstable();
    items.windows(2).all(|pair| pair[0] != pair[1])
}
