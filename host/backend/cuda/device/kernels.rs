//! The kernels that have been compiled so far.

use std::collections::HashMap;

use crate::backend::cuda::driver::{Context, Function, Module};
use crate::error::Result;
use crate::ptx::{SAMPLERS, cut};

/// By the address and the length of a module's text.
#[derive(Default)]
pub struct Kernels(HashMap<(usize, usize), Compiled>);

/// What has been compiled of one text.
struct Compiled {
    /// The driver compiles all that it is given, so each kernel of ours becomes a module of its own.
    /// A caller's module stays whole, because its kernels may share variables and functions.
    is_ours: bool,
    modules: Vec<Module>,
    functions: HashMap<String, Function>,
}

impl Kernels {
    /// Compiles the smallest kernel, to learn whether the driver takes the PTX.
    pub fn probe(&mut self, context: &Context) -> Result<()> {
        self.get(context, SAMPLERS, "u32_to_f32").map(drop)
    }

    /// The kernel `entry` of the module `ptx`. It lives as long as `self`.
    pub fn get(&mut self, context: &Context, ptx: &'static str, entry: &str) -> Result<Function> {
        let compiled = self.0.entry((ptx.as_ptr().addr(), ptx.len())).or_insert_with(|| Compiled {
            is_ours: std::ptr::eq(ptx, SAMPLERS) || cut::is_as_we_built_it(ptx),
            modules: Vec::new(),
            functions: HashMap::new(),
        });
        if let Some(&function) = compiled.functions.get(entry) {
            return Ok(function);
        }
        let function = if compiled.is_ours {
            let module = Module::compile(context, &cut::to_entry(ptx, entry))?;
            module.function(entry).inspect(|_| compiled.modules.push(module))?
        } else {
            if compiled.modules.is_empty() {
                compiled.modules.push(Module::compile(context, ptx)?);
            }
            compiled.modules[0].function(entry)?
        };
        compiled.functions.insert(entry.into(), function);
        Ok(function)
    }
}
