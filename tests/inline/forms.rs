//! The samplers that `interpreter.cpp` runs scripts on, each with its Rust counterpart.

use std::sync::LazyLock;

use cuqmc::generator::Generator;
use cuqmc::kernels::pixel::{BlueLattice, BlueSobol, ImageSobol, OwenSobol, RandomLattice, ZSobol};
use cuqmc::kernels::prelude::*;
use cuqmc::kernels::{Folded, Quad, Settings};
use cuqmc::{Request, RequestBuilder, Sampler};

use crate::inline::script::{Script, expected, scripts};

pub static SCRIPTS: LazyLock<Vec<Script>> = LazyLock::new(|| scripts(384));

pub struct Form {
    /// The name of its function in C++.
    pub name: &'static str,
    /// The parts, for the scripts that ask for them.
    pub settings: Settings,
    pub table: Vec<Quad>,
    pub expected: Vec<[u32; 4]>,
}

pub static INLINE: LazyLock<[Form; 6]> = LazyLock::new(|| {
    // Short, so that laps are short too.
    let vector = || Generator::kuo(20).unwrap();
    let (shifted, blue) = (ShiftedLattice::new(), BlueLattice::new());
    let with_vector = |request: RequestBuilder| request.generator(vector());
    [
        inline("shifted_lattice", with_vector, shifted, ShiftedLattice::seed),
        inline("blue_lattice", with_vector, blue, BlueLattice::seed),
        inline("owen_sobol", |request| request, OwenSobol::new(), OwenSobol::seed),
        inline("blue_sobol", |request| request, BlueSobol::new(), BlueSobol::seed),
        folded("folded_lattice", shifted),
        folded("folded_outsider", Outsider),
    ]
});

/// One with each kind of plan.
pub fn linked() -> [Form; 3] {
    [
        from_parts::<ZSobol>("z_sobol"),
        from_parts::<ImageSobol>("image_sobol"),
        from_parts::<RandomLattice>("random_lattice"),
    ]
}

fn folded(name: &'static str, sampler: impl PixelSampler) -> Form {
    let words =
        SCRIPTS.iter().flat_map(|script| expected(script, Folded::new(sampler, true), None));
    Form { name, settings: Settings::default(), table: Vec::new(), expected: words.collect() }
}

/// A sampler with the default plan.
#[derive(Clone, Copy)]
struct Outsider;

impl PixelSampler for Outsider {
    type Pixel = <OwenSobol as PixelSampler>::Pixel;

    fn pixel(&self, x: u32, y: u32) -> Self::Pixel {
        OwenSobol::new().pixel(y, x)
    }
}

pub fn request(name: &str) -> RequestBuilder {
    Request::pixels(name.replace('_', "-").parse::<Sampler>().unwrap()).size(32768, 32768)
}

/// The sampler of a request, and a form with its parts but no expected words yet.
fn parts<S: Portable<'static>>(name: &'static str, builder: RequestBuilder) -> (S, Form) {
    let request = builder.window(0, 0, 1, 1).count(16).dimensions(4).build().unwrap();
    let (settings, table) = (*request.settings(), request.table().to_vec());
    let sampler = S::from_parts(&settings, table.clone().leak());
    (sampler, Form { name, settings, table, expected: Vec::new() })
}

fn inline<S: PixelSampler + Portable<'static>>(
    name: &'static str,
    options: impl Fn(RequestBuilder) -> RequestBuilder,
    unseeded: S,
    seed: impl Fn(S, u64) -> S,
) -> Form {
    let with_options = options(request(name).seed(5));
    let (given, form) = parts::<S>(name, with_options.clone());
    let words = SCRIPTS.iter().flat_map(|script| match script.origin {
        0 => expected(script, unseeded, Some(request(name))),
        1 => expected(script, seed(unseeded, script.seed), Some(request(name).seed(script.seed))),
        _ => expected(script, given, Some(with_options.clone())),
    });
    Form { expected: words.collect(), ..form }
}

fn from_parts<S: PixelSampler + Portable<'static>>(name: &'static str) -> Form {
    let (sampler, form) = parts::<S>(name, request(name).size(640, 360).seed(5));
    let words = SCRIPTS.iter().flat_map(|script| expected(script, sampler, None));
    Form { expected: words.collect(), ..form }
}
