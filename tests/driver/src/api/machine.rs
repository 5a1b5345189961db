//! A machine is a set of devices with its settings and counters. A process starts with one.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{LazyLock, Mutex};

use super::arguments::{Out, Text};
use super::settings::Settings;
use super::{Handle, driver_api, lock};
use crate::counters::Counters;
use crate::error::{Result, Status, ensure};

const BEFORE_INIT: [&str; 7] = [
    "cuInit",
    "cuDriverGetVersion",
    "cuGetErrorName",
    "cuGetErrorString",
    "cuGetProcAddress",
    "standInConfigure",
    "standInTakeCounters",
];

pub struct Machine {
    pub settings: Settings,
    pub counters: Mutex<Counters>,
    /// By device.
    pub primaries: Mutex<HashMap<u32, Primary>>,
    initialised: AtomicBool,
    calls: Mutex<HashMap<&'static str, u64>>,
}

pub struct Primary {
    pub handle: Handle,
    pub users: u32,
    pub flags: u32,
}

static SHARED: LazyLock<Result<&Machine>> =
    LazyLock::new(|| Machine::new(&std::env::var("STAND_IN_CUDA").unwrap_or_default()));

thread_local! {
    static OWN: Cell<Option<&'static Machine>> = const { Cell::new(None) };
    /// The thread's contexts. The last is current.
    pub static STACK: RefCell<Vec<(Handle, &'static Machine)>> = const { RefCell::new(Vec::new()) };
}

impl Machine {
    /// Leaked, because other threads may hold its contexts for as long as they like.
    fn new(settings: &str) -> Result<&'static Self> {
        Ok(Box::leak(Box::new(Self {
            settings: Settings::parse(settings)?,
            counters: Mutex::default(),
            primaries: Mutex::default(),
            initialised: AtomicBool::new(false),
            calls: Mutex::default(),
        })))
    }

    pub fn device(&self, ordinal: u32) -> Result<u32> {
        if ordinal < self.settings.devices {
            Ok(ordinal)
        } else {
            Err(Status::InvalidDevice.into())
        }
    }
}

/// The top of the stack, which is gone if the thread is ending.
pub fn current() -> Option<(Handle, &'static Machine)> {
    STACK.try_with(|stack| stack.borrow().last().copied()).ok().flatten()
}

/// The machine of the current context, or else the thread's own, or else the process's.
pub fn machine() -> Result<&'static Machine> {
    current().map(|(_, machine)| machine).or(OWN.get()).map_or_else(|| SHARED.clone(), Ok)
}

/// Refuses a call that comes before `cuInit`, or that the settings say must fail.
pub fn admit(function: &'static str) -> Result {
    let machine = machine()?;
    let earlier =
        *lock(&machine.calls).entry(function).and_modify(|calls| *calls += 1).or_insert(0);
    if let Some(fault) = machine.settings.faults.iter().find(|it| it.strikes(function, earlier)) {
        return Err(fault.status.into());
    }
    if matches!(function, "cuStreamSynchronize" | "cuCtxSynchronize") {
        lock(&machine.counters).waits += 1;
    }
    // These bring their machine with them.
    let adopts = matches!(function, "cuCtxSetCurrent" | "cuCtxPushCurrent");
    let ready =
        adopts || machine.initialised.load(Ordering::Relaxed) || BEFORE_INIT.contains(&function);
    ensure!(ready, NotInitialized, "cuInit has not succeeded");
    Ok(())
}

/// Gives this thread a new machine of its own, with no current context and `cuInit` yet to call.
pub fn configure(settings: &str) -> Result {
    OWN.set(Some(Machine::new(settings)?));
    STACK.take();
    Ok(())
}

/// What ran on this thread's machine since the last call. Work still queued is not counted yet.
pub fn take_counters() -> Counters {
    machine().map(|machine| std::mem::take(&mut *lock(&machine.counters))).unwrap_or_default()
}

driver_api! {
    fn cuInit(flags: u32) {
        ensure!(flags == 0, InvalidValue, "the flags must be 0");
        let machine = machine()?;
        machine.device(0).map_err(|_| Status::NoDevice)?;
        machine.initialised.store(true, Ordering::Relaxed);
        Ok(())
    }

    fn cuDriverGetVersion(version: Out<u32>) {
        version.set(machine()?.settings.driver_version)
    }

    fn standInConfigure(settings: Text) {
        configure(settings.get()?)
    }

    fn standInTakeCounters(counters: Out<Counters>) {
        counters.set(take_counters())
    }
}
