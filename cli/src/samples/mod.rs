//! Files of samples: `.npy`, `.bin` and `.csv`.

mod binary;
mod csv;
mod export;
mod file;
mod fortran;
mod input;
mod npy;
mod read;
mod text;

pub use export::export;
pub use file::SampleFile;
pub use read::SampleReader;
