//! Expands the text in `data/` into the words that the crate embeds.

use std::{env, error::Error, fs, path::Path};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const COLUMNS: usize = 64;

fn main() -> Result<()> {
    println!("cargo::rerun-if-changed=data");
    let mut matrices: Vec<u32> = top_rows(std::array::from_fn(|c| 1 << (63 - c))).to_vec();
    let direction_numbers = fs::read_to_string("data/new-joe-kuo-6.21201.txt")?;
    let mut polynomials = vec![1];
    for line in direction_numbers.lines().skip(1) {
        let line = numbers(line)?;
        matrices.extend(top_rows(sobol_columns(&line)?));
        polynomials.push((1 << line[1]) | (line[2] << 1) | 1);
    }
    polynomials.resize(polynomials.len().next_multiple_of(4), 1);
    write("polynomials", &polynomials)?;
    write("sobol", &matrices)?;
    for name in ["kuo", "render"] {
        let text = fs::read_to_string(format!("data/{name}.txt"))?;
        // An LDData lattice begins with its dimension and point counts.
        write(name, &numbers(&text)?[2..])?;
    }
    Ok(())
}

fn numbers(text: &str) -> Result<Vec<u32>> {
    let uncommented = text.lines().filter_map(|line| line.split('#').next());
    let words = uncommented.flat_map(str::split_whitespace);
    words.map(|word| Ok(word.parse()?)).collect()
}

/// Runs Sobol's recurrence on one line `d s a m_1 … m_s`. A column's top bit is its first row.
fn sobol_columns(line: &[u32]) -> Result<[u64; COLUMNS]> {
    let &[_, degree, coefficients, ref initial @ ..] = line else {
        return Err("a line of direction numbers is too short".into());
    };
    let degree = degree as usize;
    let mut columns = [0u64; COLUMNS];
    for c in 0..COLUMNS {
        columns[c] = match initial.get(c) {
            Some(&m) => u64::from(m) << (63 - c),
            None => {
                let oldest = columns[c - degree];
                (1..degree)
                    .filter(|k| (coefficients >> (degree - 1 - k)) & 1 == 1)
                    .fold(oldest ^ (oldest >> degree), |sum, k| sum ^ columns[c - k])
            }
        };
    }
    Ok(columns)
}

fn top_rows(columns: [u64; COLUMNS]) -> [u32; COLUMNS] {
    columns.map(|column| (column >> 32) as u32)
}

fn write(name: &str, words: &[u32]) -> Result<()> {
    let to_bytes: fn(u32) -> [u8; 4] = match env::var("CARGO_CFG_TARGET_ENDIAN")?.as_str() {
        "big" => u32::to_be_bytes,
        _ => u32::to_le_bytes,
    };
    let bytes: Vec<u8> = words.iter().copied().flat_map(to_bytes).collect();
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join(name), bytes)?)
}
