//! Every sampler and scramble in every shape, type and instruction set, to find slow corners.
//!
//! These tables are printed, in nanoseconds for one value, and not written to the page.

use anyhow::Result;
use cuqmc::generator::Generator;
use cuqmc::half::{bf16, f16};
use cuqmc::internal::InstructionSet;
use cuqmc::{Cpu, Family, Layout, Request, RequestBuilder, Sampler, Scramble};

use crate::ours::{DIMENSIONS, SAMPLES, checked, scalar_cpu};
use crate::page::{Goal, Page};
use cuqmc_benches::markdown::table;
use cuqmc_benches::race::{Fill, SMALL, race_checked};

const NET_DIMENSIONS: usize = 100;
const ROUNDS: u32 = 12;

/// A pixel sampler, or a sequence with a scramble.
pub struct Subject {
    pub name: String,
    builder: RequestBuilder,
    per_pixel: bool,
}

pub fn subjects() -> Result<Vec<Subject>> {
    let mut all = Vec::new();
    for sampler in Sampler::all() {
        let builder = Request::pixels(sampler).size(1920, 1080);
        all.push(Subject { name: sampler.name().into(), builder, per_pixel: true });
    }
    let ternary =
        Request::points(Family::Net).generator(Generator::random_net(3, NET_DIMENSIONS + 1, None)?);
    for (name, builder, scrambles) in [
        (
            "sobol",
            Request::points(Family::Sobol),
            &[Scramble::None, Scramble::Matrix, Scramble::Owen][..],
        ),
        ("lattice", Request::points(Family::Lattice), &[Scramble::Shift]),
        (
            "halton",
            Request::points(Family::Halton),
            &[Scramble::None, Scramble::Faure, Scramble::Permute],
        ),
        ("net in base 3", ternary, &[Scramble::None, Scramble::Owen]),
    ] {
        all.extend(scrambles.iter().map(|&scramble| Subject {
            name: format!("{name}, `{}`", scramble.name()),
            builder: builder.clone().scramble(scramble),
            per_pixel: false,
        }));
    }
    Ok(all)
}

impl Subject {
    /// A pixel sampler has a window that is nearly square. A sequence has as many points.
    fn shaped(&self, pixels: usize, samples: usize, dimensions: usize) -> RequestBuilder {
        let builder = self.builder.clone().dimensions(dimensions as u32);
        if !self.per_pixel {
            return builder.count((pixels * samples) as u64);
        }
        let width = (pixels as u32).isqrt().next_power_of_two();
        builder.window(512, 300, width, pixels as u32 / width).count(samples as u64)
    }

    fn with_dimensions(&self, dimensions: usize) -> RequestBuilder {
        self.shaped((SMALL / dimensions / SAMPLES).max(1), SAMPLES, dimensions)
    }

    pub fn usual(&self) -> RequestBuilder {
        self.with_dimensions(DIMENSIONS)
    }
}

/// The greatest of some ratios, and where it was met.
#[derive(Default)]
struct Worst(f64, String);

impl Worst {
    fn note(&mut self, ratio: f64, subject: &Subject, case: &str) {
        if ratio > self.0 {
            *self = Self(ratio, format!("{}, {case}", subject.name));
        }
    }

    fn report(self, page: &mut Page, work: &str, most: f64) {
        page.target(&format!("{work} (worst: {})", self.1), self.0, Goal::AtMost(most));
    }
}

fn times(contenders: impl IntoIterator<Item = Fill>) -> Vec<f64> {
    let contenders = contenders.into_iter().map(|fill| (String::new(), fill)).collect();
    race_checked(2 * SMALL, ROUNDS, contenders).0.into_iter().map(|(_, time)| time).collect()
}

fn row(subject: &Subject, cells: impl IntoIterator<Item = String>) -> String {
    cells.into_iter().fold(subject.name.clone(), |row, cell| format!("{row} | {cell}"))
}

/// Each cell has the vector path's time, then the scalar path's.
pub fn shapes(page: &mut Page) -> Result<()> {
    const SHAPES: [(&str, [usize; 3], Layout); 10] = [
        ("planes", [512, 2, 32], Layout::Plane),
        ("1 sample", [1024, 1, 32], Layout::Pixel),
        ("16 samples", [64, 16, 32], Layout::Pixel),
        ("1 dimension", [128, 64, 1], Layout::Pixel),
        ("3 dimensions", [64, 64, 3], Layout::Pixel),
        ("32 by 1000", [1, 32, 1000], Layout::Pixel),
        ("4 by 4000", [1, 4, 4000], Layout::Pixel),
        ("4 by 4000, planes", [1, 4, 4000], Layout::Plane),
        ("planes of 1 pixel", [1, 64, 32], Layout::Plane),
        ("planes of 4 pixels", [4, 16, 32], Layout::Plane),
    ];
    let (mut rows, mut worst) = (Vec::new(), Worst::default());
    for subject in subjects()? {
        let cells = SHAPES.map(|(name, [pixels, samples, dimensions], layout)| {
            // These nets are a hundred times slower than the rest, to build and to run.
            let dimensions = if subject.name.starts_with("net") {
                dimensions.min(NET_DIMENSIONS)
            } else {
                dimensions
            };
            let builder = subject.shaped(pixels, samples, dimensions).layout(layout);
            let both = times(
                [Cpu::serial(), scalar_cpu()].map(|cpu| checked::<f32>(&cpu, builder.clone())),
            );
            worst.note(both[0] / both[1], &subject, name);
            format!("{:.2}, {:.1}", both[0], both[1])
        });
        rows.push(row(&subject, cells));
    }
    println!(
        "{}",
        table(&format!("Vector, scalar | {}", SHAPES.map(|shape| shape.0).join(" | ")), rows)
    );
    worst.report(page, "Odd shapes: time against the scalar path", 1.0);
    Ok(())
}

/// Types, folding, a domain of a pixel sampler, and the other orders of a sequence.
pub fn formats(page: &mut Page) -> Result<()> {
    const CASES: [&str; 9] = [
        "f32",
        "f64",
        "f16",
        "bf16",
        "u32",
        "folded",
        "a domain, or Gray order",
        "one of 4 parts",
        "one of 3",
    ];
    let (cpu, mut rows, mut worst) = (Cpu::serial(), Vec::new(), Worst::default());
    for subject in subjects()? {
        let usual = || subject.usual();
        let typed =
            [checked::<f32>, checked::<f64>, checked::<f16>, checked::<bf16>, checked::<u32>];
        let mut others = vec![usual().fold(true)];
        if subject.per_pixel {
            others.push(usual().domain(&[1]));
        } else {
            others.extend([
                usual().order(cuqmc::Order::Gray),
                usual().part(3, 4),
                usual().part(1, 3),
            ]);
        }
        let others = others.into_iter().map(|builder| checked::<f32>(&cpu, builder));
        let all = times(typed.map(|checked| checked(&cpu, usual())).into_iter().chain(others));
        all.iter().zip(CASES).for_each(|(time, case)| worst.note(time / all[0], &subject, case));
        rows.push(row(&subject, all.iter().map(|time| format!("{time:.2}"))));
    }
    println!("{}", table(&format!("Format | {}", CASES.join(" | ")), rows));
    worst.report(page, "Any type or order: time against plain `f32`", 5.0);
    Ok(())
}

/// Each cell has a time for each instruction set, widest first.
pub fn instruction_sets(page: &mut Page) -> Result<()> {
    const COUNTS: [usize; 5] = [2, 3, 8, 12, 32];
    let sets: Vec<InstructionSet> = InstructionSet::available().collect();
    let cpus = sets
        .iter()
        .map(|&set| Cpu::serial().instruction_set(set))
        .collect::<Result<Vec<_>, _>>()?;
    let (mut rows, mut worst) = (Vec::new(), Worst::default());
    for subject in subjects()? {
        let cells = COUNTS.map(|dimensions| {
            let all = times(
                cpus.iter().map(|cpu| checked::<f32>(cpu, subject.with_dimensions(dimensions))),
            );
            for (pair, set) in all.windows(2).zip(&sets) {
                worst.note(
                    pair[0] / pair[1],
                    &subject,
                    &format!("{dimensions} dimensions, {}", set.name()),
                );
            }
            all.iter().map(|time| format!("{time:.2}")).collect::<Vec<_>>().join(", ")
        });
        rows.push(row(&subject, cells));
    }
    let names = sets.iter().map(|set| set.name()).collect::<Vec<_>>().join(", ");
    println!(
        "{}",
        table(&format!("{names} | {}", COUNTS.map(|count| count.to_string()).join(" | ")), rows)
    );
    worst.report(page, "Each instruction set: time against the next narrower", 1.0);
    Ok(())
}
