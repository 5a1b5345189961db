//! What kind of machine to be, and how to fail. The README lists the settings.

use crate::error::{Result, Status, error};
use crate::link::Target;
use crate::run::DEFAULT_WATCHDOG;

pub struct Settings {
    pub devices: u32,
    pub memory: usize,
    pub multiprocessors: u32,
    pub target: Target,
    pub driver_version: u32,
    pub watchdog: u64,
    pub has_display: bool,
    pub kernels_fault: bool,
    pub skips_kernels: bool,
    pub flips_bit: bool,
    pub faults: Vec<Fault>,
}

pub struct Fault {
    pub function: String,
    pub status: Status,
    /// How many calls succeed first.
    pub after: u64,
}

impl Settings {
    pub fn parse(text: &str) -> Result<Self> {
        let mut settings = Self {
            devices: 1,
            memory: 1 << 30,
            multiprocessors: 2,
            target: Target { capability: 86, ..Target::ANY },
            driver_version: 13050,
            watchdog: DEFAULT_WATCHDOG,
            has_display: true,
            kernels_fault: false,
            skips_kernels: false,
            flips_bit: false,
            faults: Vec::new(),
        };
        for setting in text.split(',').map(str::trim).filter(|setting| !setting.is_empty()) {
            settings.apply(setting).ok_or_else(|| {
                error!(InvalidValue, "`{setting}` is not a setting of the stand-in")
            })?;
        }
        Ok(settings)
    }

    fn apply(&mut self, setting: &str) -> Option<()> {
        let tenths = |version: &str| {
            version
                .split_once('.')
                .and_then(|(major, minor)| format!("{major}{minor}").parse().ok())
        };
        match setting.split_once('=').unwrap_or((setting, "")) {
            ("devices", count) => self.devices = count.parse().ok()?,
            ("memory", bytes) => self.memory = bytes.parse().ok()?,
            ("multiprocessors", count) => self.multiprocessors = count.parse().ok()?,
            ("capability", version) => self.target.capability = tenths(version)?,
            ("ptx", version) => self.target.ptx_version = tenths(version)?,
            ("driver", version) => self.driver_version = version.parse().ok()?,
            ("watchdog", count) => self.watchdog = count.parse().ok()?,
            ("fail", fault) => self.faults.push(Fault::parse(fault)?),
            ("no-display", "") => self.has_display = false,
            ("no-device", "") => self.devices = 0,
            ("out-of-memory", "") => self.apply("fail=cuMemAlloc:2")?,
            ("refuse-ptx", "") => self.target.capability = 30,
            ("launch-fails", "") => self.kernels_fault = true,
            ("skip-kernels", "") => self.skips_kernels = true,
            ("flip-bit", "") => self.flips_bit = true,
            _ => return None,
        }
        Some(())
    }
}

impl Fault {
    /// `*` stands for every function of the driver, but not for the stand-in's own.
    pub fn strikes(&self, function: &str, earlier_calls: u64) -> bool {
        let is_named =
            self.function == function || self.function == "*" && function.starts_with("cu");
        is_named && earlier_calls >= self.after
    }

    /// `FUNCTION:STATUS` or `FUNCTION:STATUS@AFTER`.
    fn parse(text: &str) -> Option<Self> {
        let (text, after) = text.split_once('@').unwrap_or((text, "0"));
        let (function, status) = text.split_once(':')?;
        if function != "*" {
            super::lookup::exports().find(|(name, _)| super::unversioned(name) == function)?;
        }
        let (status, ..) = Status::describe(status.parse().ok()?)?;
        Some(Self { function: function.to_owned(), status, after: after.parse().ok()? })
    }
}
