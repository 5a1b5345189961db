//! Runs PTX from safe Rust, for tests of a kernel that do not need the driver API.

use crate::counters::Counters;
use crate::error::{Result, ensure};
use crate::link::{Target, link};
use crate::memory::{Memory, Region};
use crate::program::Program;
use crate::run::{DEFAULT_WATCHDOG, Launch};

/// Linked PTX with a device memory of its own.
pub struct Harness {
    program: Program,
    memory: Memory,
}

impl Harness {
    /// Links PTX modules of any version and target.
    pub fn load(modules: &[&str]) -> Result<Self> {
        let mut memory = Memory::new(1 << 32);
        let program = link(modules, Target::ANY, &mut memory)?;
        Ok(Self { program, memory })
    }

    /// The address of `size` new, poisoned bytes.
    pub fn allocate(&mut self, size: usize) -> Result<u64> {
        self.memory.allocate(size, Region::Heap)
    }

    /// The address of a new copy of `bytes`.
    pub fn upload(&mut self, bytes: &[u8]) -> Result<u64> {
        let address = self.allocate(bytes.len())?;
        self.bytes(address, bytes.len())?.copy_from_slice(bytes);
        Ok(address)
    }

    /// Device memory, to read or to write.
    pub fn bytes(&mut self, address: u64, size: usize) -> Result<&mut [u8]> {
        self.memory.bytes(address, size)
    }

    /// The address and size of a `.global` or `.const` variable.
    pub fn global(&self, name: &str) -> Result<(u64, usize)> {
        self.program.global(name)
    }

    /// Runs an entry to its end. Each argument has exactly its parameter's size.
    pub fn launch(
        &mut self,
        entry: &str,
        grid: [u32; 3],
        block: [u32; 3],
        arguments: &[&[u8]],
    ) -> Result<Counters> {
        let entry = self.program.entry(entry)?;
        let function = &self.program.functions[entry];
        let wanted: Vec<usize> = function.parameters.iter().map(|slot| slot.size).collect();
        let given: Vec<usize> = arguments.iter().map(|bytes| bytes.len()).collect();
        ensure!(
            given == wanted,
            InvalidValue,
            "arguments of {given:?} bytes for parameters of {wanted:?}"
        );
        let parameters = function.pack(arguments.iter().copied());
        let launch = Launch {
            entry,
            grid,
            block,
            dynamic_shared: 0,
            parameters,
            watchdog: DEFAULT_WATCHDOG,
        };
        launch.check(&self.program)?;
        let mut counters = Counters::default();
        launch.run(&self.program, &mut self.memory, &mut counters)?;
        Ok(counters)
    }
}
