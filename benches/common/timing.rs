//! The one timing loop.

use std::hint::black_box;
use std::time::{Duration, Instant};

/// Shorter work is repeated, so that the clock's own time does not count.
const SHORTEST_TURN: Duration = Duration::from_micros(500);

/// For each of several contenders, the least time of a call of `work` with its number, in seconds.
/// They take turns for some rounds, so that a busy spell of the machine slows them alike.
pub fn in_turns<T>(contenders: usize, rounds: u32, mut work: impl FnMut(usize) -> T) -> Vec<f64> {
    let mut least = vec![f64::INFINITY; contenders];
    for _ in 0..rounds {
        for (contender, least) in least.iter_mut().enumerate() {
            let (started, mut calls) = (Instant::now(), 0.0);
            while calls == 0.0 || started.elapsed() < SHORTEST_TURN {
                black_box(work(contender));
                calls += 1.0;
            }
            *least = least.min(started.elapsed().as_secs_f64() / calls);
        }
    }
    least
}
