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

/// Calls a function that is generic over [`Element`] with the type that a [`Dtype`] names.
macro_rules! with_element {
    ($dtype:expr, $function:ident($($argument:expr),* $(,)?)) => {
        match $dtype {
            cuqmc::Dtype::F64 => $function::<f64>($($argument),*),
            cuqmc::Dtype::F16 => $function::<cuqmc::half::f16>($($argument),*),
            cuqmc::Dtype::Bf16 => $function::<cuqmc::half::bf16>($($argument),*),
            cuqmc::Dtype::U32 => $function::<u32>($($argument),*),
            _ => $function::<f32>($($argument),*),
        }
    };
}
pub(crate) use with_element;
