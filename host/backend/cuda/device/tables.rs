//! The samplers' tables on the device.

use std::sync::Arc;

use cuqmc_kernels::Quad;

use crate::backend::cuda::driver::{Context, Memory, Status};
use crate::error::CudaError;
use crate::request::Request;

/// Of the tables that nobody holds, so many stay on the device for later calls.
const TABLES_KEPT: usize = 16;

pub struct Table {
    /// It keeps the host's table alive, so that equal addresses there mean equal tables.
    request: Request,
    /// `None` if the table is empty.
    copy: Option<Memory>,
}

impl Table {
    /// The address and the length in quads, as a kernel takes them.
    pub fn arguments(&self) -> [u64; 2] {
        // Aligned and not null, as an empty slice in a kernel must be.
        let address = self.copy.as_ref().map_or(align_of::<Quad>() as u64, Memory::address);
        [address, self.request.table().len() as u64]
    }
}

/// Whoever has a table's `Arc` holds it: it is not freed. Only this list frees one, so that
/// letting go of a table never calls the driver.
#[derive(Default)]
pub struct Tables {
    /// The last used is last.
    uploaded: Vec<Arc<Table>>,
    /// Tables that a graph reads, of which we will never learn that it is gone.
    held_for_good: Vec<Arc<Table>>,
}

impl Tables {
    /// The request's table, which is uploaded unless it is there. An upload waits for the device.
    pub fn get(&mut self, context: &Context, request: &Request) -> Result<Arc<Table>, CudaError> {
        let quads = request.table();
        if quads.is_empty() {
            return Ok(Arc::new(Table { request: request.clone(), copy: None }));
        }
        let table = match self.place_of(request) {
            Some(place) => self.uploaded.remove(place),
            None => {
                self.keep_only(context, TABLES_KEPT - 1)?;
                let bytes = size_of_val(quads);
                let action = format!("uploading a table of {bytes} bytes");
                // SAFETY: these are the table's own bytes.
                let copy = unsafe { Memory::upload(context, quads.as_ptr().cast(), bytes) };
                let copy = copy.during(&action)?;
                // The copy may still be under way, and a caller's stream need not wait for it.
                context.wait().during(&action)?;
                Arc::new(Table { request: request.clone(), copy: Some(copy) })
            }
        };
        self.uploaded.push(Arc::clone(&table));
        Ok(table)
    }

    /// Whether a fill of this request needs no upload.
    pub fn has(&self, request: &Request) -> bool {
        self.place_of(request).is_some()
    }

    /// Whether the request needs no table, or one that somebody holds.
    pub fn is_held(&self, request: &Request) -> bool {
        let is_held = |place: usize| Arc::strong_count(&self.uploaded[place]) > 1;
        request.table().is_empty() || self.place_of(request).is_some_and(is_held)
    }

    pub fn hold_for_good(&mut self, table: &Arc<Table>) {
        self.held_for_good.push(Arc::clone(table));
    }

    /// Frees the tables that nobody holds, except the `count` that were used last.
    pub fn keep_only(&mut self, context: &Context, count: usize) -> Result<(), CudaError> {
        let is_idle = |table: &Arc<Table>| Arc::strong_count(table) == 1;
        let mut excess =
            self.uploaded.iter().filter(|it| is_idle(it)).count().saturating_sub(count);
        if excess > 0 {
            // Queued kernels may still read them.
            context.wait().during("waiting to free a table")?;
            self.uploaded.retain(|table| {
                let goes = excess > 0 && is_idle(table);
                excess -= usize::from(goes);
                !goes
            });
        }
        Ok(())
    }

    fn place_of(&self, request: &Request) -> Option<usize> {
        self.uploaded.iter().position(|kept| std::ptr::eq(kept.request.table(), request.table()))
    }
}
