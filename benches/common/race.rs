//! Times contenders in turns on one buffer, so that a noisy moment cannot favour any.

use std::hint::black_box;

use crate::timing::in_turns;

/// Coordinates in 128 KiB, which stay in the second-level cache, and in 256 MiB, which do not.
pub const SMALL: usize = 1 << 15;
pub const LARGE: usize = 1 << 26;

/// Fills the start of a buffer, and returns how many coordinates that took.
pub type Fill = Box<dyn FnMut(&mut [f32]) -> usize>;

/// Each contender's best time, in nanoseconds per coordinate.
pub struct Times(pub Vec<(String, f64)>);

impl Times {
    pub fn of(&self, name: &str) -> Option<f64> {
        let found = self.0.iter().find(|(other, _)| other == name);
        found.map(|&(_, time)| time)
    }
}

impl std::ops::Index<&str> for Times {
    type Output = f64;

    fn index(&self, name: &str) -> &f64 {
        &self.0.iter().find(|(other, _)| other == name).expect("it raced").1
    }
}

/// Races contenders that write uniform `f32`, and checks that they do.
pub fn race(len: usize, contenders: Vec<(String, Fill)>) -> Times {
    take_turns(len, if len > 1 << 20 { 9 } else { 100 }, contenders, check)
}

/// Races contenders whose output was checked when they were made. `len` is in `f32`.
pub fn race_checked(len: usize, rounds: u32, contenders: Vec<(String, Fill)>) -> Times {
    take_turns(len, rounds, contenders, |_, _, _| {})
}

fn take_turns(
    len: usize,
    rounds: u32,
    mut contenders: Vec<(String, Fill)>,
    check: fn(&str, &mut Fill, &mut [f32]),
) -> Times {
    let mut room = vec![1f32; len + 16];
    let start = room.as_ptr().align_offset(64);
    let buffer = &mut room[start..][..len];
    contenders.iter_mut().for_each(|(name, fill)| check(name, fill, buffer));
    let mut coordinates = vec![0; contenders.len()];
    let seconds =
        in_turns(contenders.len(), rounds, |n| coordinates[n] = contenders[n].1(black_box(buffer)));
    contenders.iter_mut().for_each(|(name, fill)| check(name, fill, buffer));
    let best = seconds.iter().zip(coordinates).map(|(time, count)| time * 1e9 / count as f64);
    Times(contenders.into_iter().map(|(name, _)| name).zip(best).collect())
}

pub fn largest(ratios: impl IntoIterator<Item = f64>) -> f64 {
    ratios.into_iter().fold(0.0, f64::max)
}

/// A contender that skipped its work would win.
fn check(name: &str, fill: &mut Fill, buffer: &mut [f32]) {
    const STEP: usize = 37;
    buffer.iter_mut().step_by(STEP).for_each(|value| *value = f32::NAN);
    let len = fill(buffer);
    let sum: f64 = buffer[..len].iter().step_by(STEP).map(|&u| f64::from(u)).sum();
    let mean = sum / len.div_ceil(STEP) as f64;
    assert!((mean - 0.5).abs() < 0.1, "{name} gave a mean of {mean}");
}
