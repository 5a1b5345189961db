//! The points of all the lattices that a search rates, in an order that turns multiplying by a
//! component into a rotation. This is Rader's trick, as Nuyens and Cools use it for the fast
//! component-by-component search.
//!
//! A *unit* is a number that is coprime to 6. Up to its sign, it is 5^a modulo a power of two, and
//! 2^b modulo a power of three. We call a its *column* and b its *row*. Multiplying two units adds
//! their columns and their rows. Signs do not matter, because they only mirror a coordinate.

use std::ops::{Add, Range};

/// A number coprime to 6, by its exponents.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Unit {
    /// The unit is 5^`column` modulo every power of two.
    pub column: usize,
    /// The unit is 2^`row` modulo every power of three.
    pub row: usize,
}

impl Add for Unit {
    type Output = Self;

    /// The product of the two numbers.
    fn add(self, other: Self) -> Self {
        Self { column: self.column + other.column, row: self.row + other.row }
    }
}

/// The fractions whose denominator, in lowest terms, is 2^`twos`·3^`threes`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Shell {
    pub twos: u32,
    pub threes: u32,
    pub columns: usize,
    pub rows: usize,
    start: usize,
}

impl Shell {
    pub fn new(twos: u32, threes: u32) -> Self {
        let columns = 1 << twos.saturating_sub(2);
        let rows = (2 * 3usize.pow(threes) / 3).max(1);
        Self { twos, threes, columns, rows, start: 0 }
    }

    /// Where the shell lies in a table over the whole grid.
    pub fn range(&self) -> Range<usize> {
        self.start..self.start + self.columns * self.rows
    }

    /// How many fractions each entry stands for: t and −t share one, from denominator 4 on.
    pub fn multiplicity(&self) -> f64 {
        if self.twos >= 2 { 2.0 } else { 1.0 }
    }

    /// The entries, in the order of a table.
    pub fn units(&self) -> impl Iterator<Item = Unit> + use<> {
        let columns = self.columns;
        (0..self.rows).flat_map(move |row| (0..columns).map(move |column| Unit { column, row }))
    }
}

/// A set of shells. A table over it is a flat `[f64]`: shell after shell, row after row.
pub(super) struct Grid {
    pub shells: Vec<Shell>,
    /// The shell that candidates come from; every other shell's denominator divides its own.
    pub candidates: Shell,
    powers_of_five: Vec<u32>,
    powers_of_two: Vec<u32>,
}

impl Grid {
    /// The shells whose denominators are 2^m·3^k, for m up to `twos` and k up to `depth(m)`.
    /// `depth` must not grow with m.
    pub fn new(twos: u32, depth: impl Fn(u32) -> u32) -> Self {
        let mut shells = Vec::new();
        let mut start = 0;
        for threes in 0..=depth(0) {
            for twos in (0..=twos).filter(|&m| depth(m) >= threes) {
                let shell = Shell { start, ..Shell::new(twos, threes) };
                start = shell.range().end;
                shells.push(shell);
            }
        }
        let candidates = Shell::new(twos, depth(0));
        Self {
            shells,
            candidates,
            powers_of_five: powers(5, 1 << twos, candidates.columns),
            powers_of_two: powers(2, 3u32.pow(depth(0)), candidates.rows),
        }
    }

    /// A table with `value` at every entry.
    pub fn constant(&self, value: f64) -> Vec<f64> {
        vec![value; self.shells.last().map_or(0, |shell| shell.range().end)]
    }

    /// A table of `f`.
    pub fn tabulate(&self, f: impl Fn(&Shell, Unit) -> f64) -> Vec<f64> {
        let f = &f;
        self.shells.iter().flat_map(|shell| shell.units().map(move |t| f(shell, t))).collect()
    }

    /// `unit` modulo the candidates' power of two, and modulo their power of three.
    pub fn residues(&self, unit: Unit) -> (u32, u32) {
        (
            self.powers_of_five[unit.column & (self.candidates.columns - 1)],
            self.powers_of_two[unit.row % self.candidates.rows],
        )
    }

    /// The fraction in [0, 1) that `unit` names in `shell`.
    pub fn fraction(&self, shell: &Shell, unit: Unit) -> f64 {
        let (binary, ternary) = self.residues(unit);
        let (twos, threes) = (1u32 << shell.twos, 3u32.pow(shell.threes));
        let sum = f64::from(binary & (twos - 1)) / f64::from(twos)
            + f64::from(ternary % threes) / f64::from(threes);
        if sum < 1.0 { sum } else { sum - 1.0 }
    }

    /// The candidates' modulus.
    pub fn modulus(&self) -> u32 {
        3u32.pow(self.candidates.threes) << self.candidates.twos
    }

    /// The integer below the modulus that `unit` names.
    pub fn component(&self, unit: Unit) -> u32 {
        let (mut value, ternary) = self.residues(unit);
        while value % 3u32.pow(self.candidates.threes) != ternary {
            value += 1 << self.candidates.twos;
        }
        value
    }

    /// Multiplication by a unit, as runs of places: the entries t, and the entries t·`by`.
    pub fn rotation(&self, by: Unit) -> impl Iterator<Item = (Range<usize>, Range<usize>)> {
        self.shells.iter().flat_map(move |shell| {
            let (width, turn) = (shell.columns, by.column % shell.columns);
            (0..shell.rows).flat_map(move |row| {
                let here = shell.start + row * width;
                let there = shell.start + (row + by.row) % shell.rows * width;
                let seam = here + width - turn;
                [
                    (here..seam, there + turn..there + width),
                    (seam..here + width, there..there + turn),
                ]
            })
        })
    }

    /// Replaces each `target[t]` by `f(target[t], table[t·by])`.
    pub fn combine(
        &self,
        target: &mut [f64],
        table: &[f64],
        by: Unit,
        f: impl Fn(f64, f64) -> f64,
    ) {
        self.rotation(by).for_each(|(here, there)| {
            for (target, &value) in target[here].iter_mut().zip(&table[there]) {
                *target = f(*target, value);
            }
        });
    }
}

fn powers(base: u32, modulus: u32, count: usize) -> Vec<u32> {
    std::iter::successors(Some(1 % modulus), |power| Some(power * base % modulus))
        .take(count)
        .collect()
}
