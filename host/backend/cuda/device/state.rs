//! A context, and all that the back end keeps in it.

use std::ffi::c_void;
use std::mem::ManuallyDrop;
use std::ptr::from_ref;
use std::sync::{Arc, Mutex, PoisonError};

use super::kernels::Kernels;
use super::own_kernels::Workspace;
use super::staging::{Staging, Target};
use super::tables::{Table, Tables};
use crate::backend::cuda::driver::{Context, Driver};
use crate::error::{CudaError, Result};
use crate::ptx::{Launch, SAMPLERS};
use crate::request::Request;

pub struct Device {
    /// Dropped by hand, inside the context.
    loaded: ManuallyDrop<Mutex<Loaded>>,
    pub context: Context,
    pub has_watchdog: bool,
}

/// All of it is made on first use.
#[derive(Default)]
pub struct Loaded {
    pub kernels: Kernels,
    pub tables: Tables,
    pub staging: Option<Staging>,
    pub workspace: Option<Workspace>,
}

impl Device {
    pub fn new(context: Context) -> Result<Self> {
        let has_watchdog = context.has_watchdog()?;
        Ok(Self { loaded: ManuallyDrop::default(), context, has_watchdog })
    }

    /// Runs `work` with the context current, and with other threads kept out.
    pub fn with_loaded<T>(
        &self,
        work: impl FnOnce(&Context, &mut Loaded) -> Result<T>,
    ) -> Result<T> {
        // This fails in a forked child, where the lock may belong to a thread that is gone.
        let _entered = self.context.enter()?;
        work(&self.context, &mut self.loaded.lock().unwrap_or_else(PoisonError::into_inner))
    }
}

impl Drop for Device {
    fn drop(&mut self) {
        if Driver::check_not_forked().is_err() {
            // What is on the device is the parent's.
            return;
        }
        let _entered = self.context.enter();
        // Fills on a caller's stream may still be reading the tables. An error here has no one
        // to go to; the caller's own next wait reports it.
        let _ = self.context.wait();
        // SAFETY: this is the field's last use.
        unsafe { ManuallyDrop::drop(&mut self.loaded) };
    }
}

impl Loaded {
    /// The request's table on the device.
    pub fn table(&mut self, context: &Context, request: &Request) -> Result<Arc<Table>, CudaError> {
        self.making_room(context, |loaded| loaded.tables.get(context, request))
    }

    /// Runs `allocate`. If memory is full, frees what is only kept for later and tries once more.
    pub fn making_room<T>(
        &mut self,
        context: &Context,
        mut allocate: impl FnMut(&mut Self) -> Result<T, CudaError>,
    ) -> Result<T, CudaError> {
        match allocate(self) {
            Err(CudaError::OutOfMemory { .. }) => {
                (self.staging, self.workspace) = (None, None);
                self.tables.free_idle(context)?;
                allocate(self)
            }
            outcome => outcome,
        }
    }
}

/// Queues the launch's kernel.
///
/// The table must be the request's, and the target must be alive until the kernel has run.
pub unsafe fn queue(
    context: &Context,
    kernels: &mut Kernels,
    launch: &Launch,
    table: &Table,
    target: Target,
) -> Result<()> {
    let (Target { address, bytes, stream }, [table, quads]) = (target, table.arguments());
    let (settings, job) = (argument(launch.request.settings()), argument(&launch.job));
    let arguments =
        [settings, job, argument(&table), argument(&quads), argument(&address), argument(&bytes)];
    let fill = kernels.get(context, SAMPLERS, &launch.entry)?;
    // SAFETY: these are the parameters that `Launch` documents, and only the target is written.
    Ok(unsafe { fill.launch(&launch.entry, launch.threads, stream, &arguments) }?)
}

pub fn argument<T>(value: &T) -> *mut c_void {
    from_ref(value).cast_mut().cast()
}
