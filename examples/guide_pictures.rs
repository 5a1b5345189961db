//! Draws the pictures of the guides into a folder, and prints the errors that they quote.
//!
//!     cargo run --release --example guide_pictures docs/images

use std::fmt::Write;
use std::path::PathBuf;

use cuqmc::kernels::prelude::*;
use cuqmc::{Backend, Family, Request, RequestBuilder, Work};
use image::{GrayImage, Luma};

const FRAMES: u32 = 16;

/// A way to draw one frame's sample of a pixel.
type Frame = fn(x: u32, y: u32, frame: u32) -> [f32; 2];

const SEED_EACH: Frame =
    |x, y, frame| ShiftedLattice::new().seed(frame.into()).path(x, y, 0).next2();
const INDEX_ADVANCED: Frame = |x, y, frame| ShiftedLattice::new().path(x, y, frame).next2();

fn main() -> anyhow::Result<()> {
    let folder = PathBuf::from(std::env::args_os().nth(1).unwrap_or(".".into()));
    std::fs::write(folder.join("points.svg"), point_sets()?)?;
    soft_edges().save(folder.join("frames.png"))?;
    for (name, frame) in
        [("a seed for each frame", SEED_EACH), ("the index advanced", INDEX_ADVANCED)]
    {
        println!("error on a disc with {name}: {:.3}", error_on_a_disc(frame));
    }
    Ok(())
}

/// The share of a pixel's frames whose sample lies in a shape.
fn coverage(frame: Frame, [x, y]: [u32; 2], contains: impl Fn([f32; 2]) -> bool) -> f32 {
    (0..FRAMES).filter(|&number| contains(frame(x, y, number))).count() as f32 / FRAMES as f32
}

/// The root-mean-square error of 256 × 256 pixels, each of which measures the disc inside it.
fn error_on_a_disc(frame: Frame) -> f32 {
    let in_disc = |[u, v]: [f32; 2]| (u - 0.5).hypot(v - 0.5) < 0.5;
    let error = |k: u32| coverage(frame, [k % 256, k / 256], in_disc) - std::f32::consts::FRAC_PI_4;
    ((0..1 << 16).map(|k| error(k).powi(2)).sum::<f32>() / 65536.0).sqrt()
}

/// A disc that is out of focus, rendered both ways, with each pixel drawn three times as large.
fn soft_edges() -> GrayImage {
    const SIDE: u32 = 128;
    GrayImage::from_fn(3 * (2 * SIDE + 4), 3 * SIDE, |column, row| {
        let (frame, x, y) = match (column / 3, row / 3) {
            (x, y) if x < SIDE => (SEED_EACH, x, y),
            (x, y) if x >= SIDE + 4 => (INDEX_ADVANCED, x - SIDE - 4, y),
            _ => return Luma([255]),
        };
        let from_middle = |pixel: u32, lens: f32| pixel as f32 - 64.0 + 56.0 * (lens - 0.5);
        let sees_disc = |[u, v]: [f32; 2]| from_middle(x, u).hypot(from_middle(y, v)) < 36.0;
        Luma([(255.0 * coverage(frame, [x, y], sees_disc)) as u8])
    })
}

/// Four squares of 64 points, on a grid of 8 × 8 cells.
fn point_sets() -> anyhow::Result<String> {
    let plain = |family| Request::points(family).scramble(cuqmc::Scramble::None);
    let sets: [(&str, RequestBuilder); 4] = [
        ("Random", Request::pixels("independent".parse()?)),
        ("Halton", plain(Family::Halton)),
        ("Sobol'", plain(Family::Sobol)),
        ("Lattice", plain(Family::Lattice)),
    ];
    let mut svg = String::from(
        "<svg xmlns='http://www.w3.org/2000/svg' width='880' height='250' font-family='sans-serif'>\n\
         <rect width='880' height='250' fill='white'/>\n",
    );
    for (place, (name, builder)) in sets.into_iter().enumerate() {
        writeln!(svg, "<g transform='translate({} 38)'>", 10 + 220 * place)?;
        writeln!(svg, "<text x='100' y='-12' text-anchor='middle' font-size='16'>{name}</text>")?;
        for line in (0..=200).step_by(25) {
            writeln!(svg, "<path d='M{line} 0V200M0 {line}H200' stroke='#ccc'/>")?;
        }
        let points: Vec<f32> =
            Backend::auto_for(Work::Fill).generate(&builder.count(64).dimensions(2).build()?)?;
        for point in points.chunks(2) {
            // In the middle of its sixty-fourth, so that no point hides on a grid line.
            let [x, y] = [point[0], point[1]].map(|u| 200.0 * ((u * 64.0).floor() + 0.5) / 64.0);
            writeln!(svg, "<circle cx='{x:.1}' cy='{:.1}' r='2.5' fill='#1f5fa8'/>", 200.0 - y)?;
        }
        svg += "</g>\n";
    }
    Ok(svg + "</svg>\n")
}
