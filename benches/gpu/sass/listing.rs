//! A disassembled module: its kernels, constants and initialised data.

use std::collections::HashMap;

use anyhow::{Context, Result, bail};

use super::instruction::Instruction;

/// Where the module's initialised data lies.
pub const DATA_ADDRESS: u64 = 1 << 40;
const DATA: &str = ".nv.global.init";
pub const INSTRUCTION_BYTES: usize = 16;

#[derive(Default)]
pub struct Listing {
    pub kernels: HashMap<String, Kernel>,
    /// The bytes of the data sections.
    sections: HashMap<String, Vec<u8>>,
}

#[derive(Default)]
pub struct Kernel {
    pub code: Vec<Instruction>,
    pub labels: HashMap<String, usize>,
}

impl Kernel {
    fn read_line(&mut self, line: &str) -> Result<()> {
        if let Some((_, text)) = line.split_once("*/") {
            self.code.push(Instruction::parse(text));
        } else if let Some(label) = line.strip_suffix(':') {
            self.labels.insert(label.to_owned(), self.code.len());
        }
        Ok(())
    }
}

impl Listing {
    pub fn parse(text: &str) -> Result<Self> {
        let mut listing = Self::default();
        let (mut symbols, mut relocations) = (HashMap::new(), Vec::new());
        for section in text.split("\t.section\t").skip(1) {
            let name = section.split(',').next().unwrap_or_default();
            let lines =
                section.lines().skip(1).map(str::trim).filter(|line| !line.starts_with("//"));
            if let Some(name) = name.strip_prefix(".text.") {
                let kernel = listing.kernels.entry(name.to_owned()).or_default();
                lines.into_iter().try_for_each(|line| kernel.read_line(line))?;
            } else if name == DATA || name.starts_with(".nv.constant") {
                let bytes = listing.sections.entry(name.to_owned()).or_default();
                for line in lines {
                    if let Some(label) = line.strip_suffix(':').filter(|_| name == DATA) {
                        symbols.insert(label, DATA_ADDRESS + bytes.len() as u64);
                    } else if let Some(symbol) =
                        read_data(line, bytes).with_context(|| line.to_owned())?
                    {
                        relocations.push((name, bytes.len() - 8, symbol));
                    }
                }
            }
        }
        // Uninitialised variables keep the address 0, which faults if it is used.
        for (section, offset, symbol) in relocations {
            let bytes = listing.sections.entry(section.to_owned()).or_default();
            bytes[offset..][..8].copy_from_slice(&symbols.get(symbol).unwrap_or(&0).to_le_bytes());
        }
        Ok(listing)
    }

    pub fn kernel(&self, name: &str) -> Result<&Kernel> {
        self.kernels.get(name).with_context(|| format!("there is no kernel {name}"))
    }

    pub fn data(&self) -> &[u8] {
        self.sections.get(DATA).map_or(&[], Vec::as_slice)
    }

    /// A bank is the kernel's own, or the module's.
    pub fn constant_bank(&self, bank: usize, kernel: &str) -> &[u8] {
        let names = [format!(".nv.constant{bank}.{kernel}"), format!(".nv.constant{bank}")];
        names.iter().find_map(|name| self.sections.get(name)).map_or(&[], Vec::as_slice)
    }
}

/// Appends a line's bytes. If they are the address of a symbol, returns its name.
fn read_data<'a>(line: &'a str, bytes: &mut Vec<u8>) -> Result<Option<&'a str>> {
    let line = line.split_once("*/").map_or(line, |(_, rest)| rest.trim());
    let (directive, rest) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
    let rest = rest.trim();
    match directive {
        ".byte" => {
            for byte in rest.split(", ") {
                bytes.push(u8::from_str_radix(byte.trim_start_matches("0x"), 16)?);
            }
        }
        ".zero" => bytes.resize(bytes.len() + rest.parse::<usize>()?, 0),
        ".dword" => {
            bytes.extend([0; 8]);
            return Ok(Some(rest));
        }
        ".short" | ".word" => bail!("unknown form of data"),
        _ => {}
    }
    Ok(None)
}
