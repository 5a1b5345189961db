//! Generators: their files, the named ones, and the checks.

mod arrays;
mod check;
mod command;
mod damage;
mod formats;
mod misreads;
mod named;
mod programs;
mod refusals;
mod round_trip;

use cuqmc::generator::{Generator, Lattice, Net};

use crate::common::seeded;

fn parse(text: &str) -> Generator {
    Generator::parse(text.as_bytes()).unwrap_or_else(|error| panic!("{error}, in\n{text}")).0
}

/// Reads a file whose name matters. Returns the warnings, or the error, as one text.
fn read_named(name: &str, bytes: impl AsRef<[u8]>) -> Result<(Generator, String), String> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join(name), bytes).unwrap();
    let read = Generator::read(folder.path().join(name), None);
    read.map(|(generator, warnings)| (generator, warnings.concat())).map_err(|it| it.to_string())
}

fn net(base: u32, rows: usize, matrices: &[&[u64]]) -> Generator {
    Net::new(base, rows, matrices).unwrap().into()
}

fn lattice(components: &[u64], points: Option<u64>) -> Generator {
    Lattice::new(components.to_vec(), points).unwrap().into()
}

/// The first `digits` digits of a point's coordinate as an integer, straight from the definition.
fn leading_digits(net: &Net, dimension: usize, index: u64, digits: usize) -> u64 {
    let base = u64::from(net.base());
    (0..digits).fold(0, |number, row| {
        let (mut rest, mut sum) = (index, 0);
        for &column in net.matrix(dimension) {
            let entry = u128::from(column) * u128::from(base).pow(row as u32 + 1)
                / u128::from(base).pow(net.rows() as u32);
            sum += (entry % u128::from(base)) as u64 * (rest % base);
            rest /= base;
            if rest == 0 {
                break;
            }
        }
        number * base + sum % base
    })
}
