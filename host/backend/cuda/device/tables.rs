//! The samplers' tables on the device.
//!
//! Freeing device memory waits for the whole device. So the memory of an old table is not freed,
//! but given to a new one, once the kernels that read it have run.

use std::sync::Arc;
use std::thread::{self, ThreadId};

use cuqmc_kernels::Quad;

use crate::backend::cuda::driver::{Context, Event, Memory, RawStream, Status, Stream};
use crate::error::CudaError;
use crate::request::{Request, recent_tables};

pub struct Table {
    /// It keeps the host's table alive, so that equal addresses there mean equal tables.
    request: Request,
    address: u64,
}

impl Table {
    /// The address and the length in quads, as a kernel takes them.
    pub fn arguments(&self) -> [u64; 2] {
        [self.address, self.request.table().len() as u64]
    }
}

struct Uploaded {
    /// Whoever has a clone holds the table: its memory is not taken.
    table: Arc<Table>,
    memory: Memory,
    /// A graph reads it, of which we will never learn that it is gone.
    is_held_for_good: bool,
    readers: Vec<Reader>,
}

/// The last fill on a caller's stream that reads a table.
struct Reader {
    /// One handle stands for a different default stream on each thread.
    stream: (usize, ThreadId),
    end: Event,
}

impl Uploaded {
    fn is_idle(&self) -> bool {
        Arc::strong_count(&self.table) == 1 && !self.is_held_for_good
    }
}

#[derive(Default)]
pub struct Tables {
    /// The last used is last.
    uploaded: Vec<Uploaded>,
    upload_stream: Option<Stream>,
}

impl Tables {
    /// The request's table, which is uploaded unless it is there. That waits for no other stream.
    pub fn get(&mut self, context: &Context, request: &Request) -> Result<Arc<Table>, CudaError> {
        if request.table().is_empty() {
            // Aligned and not null, as an empty slice in a kernel must be.
            let address = align_of::<Quad>() as u64;
            return Ok(Arc::new(Table { request: request.clone(), address }));
        }
        let uploaded = match self.place_of(request) {
            Some(place) => self.uploaded.remove(place),
            None => self.upload(context, request)?,
        };
        let table = Arc::clone(&uploaded.table);
        self.uploaded.push(uploaded);
        Ok(table)
    }

    /// Notes that work which reads the table has just been queued on `stream`, which is null or
    /// alive. The caller must have let go of the table, unless it means to go on holding it.
    pub unsafe fn note_reader(
        &mut self,
        context: &Context,
        request: &Request,
        stream: RawStream,
    ) -> Result<(), CudaError> {
        let Some(place) = self.place_of(request) else { return Ok(()) };
        let uploaded = &mut self.uploaded[place];
        // SAFETY: the caller vouches for the stream.
        if unsafe { context.is_capturing(stream) }? {
            uploaded.is_held_for_good |= uploaded.is_idle();
            return Ok(());
        }
        let (readers, name) = (&mut uploaded.readers, (stream.addr(), thread::current().id()));
        if !readers.iter().any(|reader| reader.stream == name) {
            readers.retain(|reader| !reader.end.has_passed());
            readers.push(Reader { stream: name, end: Event::untimed(context)? });
        }
        let mut own = readers.iter().filter(|reader| reader.stream == name);
        // SAFETY: as above.
        own.try_for_each(|reader| unsafe { reader.end.record(stream) })
    }

    /// Frees the tables that nobody holds, which waits for the device.
    pub fn free_idle(&mut self, context: &Context) -> Result<(), CudaError> {
        if self.uploaded.iter().any(Uploaded::is_idle) {
            context.wait().during("waiting to free a table")?;
            self.uploaded.retain(|uploaded| !uploaded.is_idle());
        }
        Ok(())
    }

    fn upload(&mut self, context: &Context, request: &Request) -> Result<Uploaded, CudaError> {
        let (quads, bytes) = (request.table(), size_of_val(request.table()));
        // With few sizes, an old table's memory often fits.
        let room = bytes.next_multiple_of(bytes.next_power_of_two() / 4);
        let memory = self.take_memory(room).map_or_else(|| Memory::new(context, room), Ok)?;
        let stream = self.upload_stream.take().map_or_else(|| Stream::independent(context), Ok)?;
        // SAFETY: both sides hold these bytes, and the copy ends here.
        unsafe { memory.upload(quads.as_ptr().cast(), bytes, &stream) }
            .and_then(|()| stream.wait())
            .during(format_args!("uploading a table of {bytes} bytes"))?;
        self.upload_stream = Some(stream);
        let table = Arc::new(Table { request: request.clone(), address: memory.address() });
        Ok(Uploaded { table, memory, is_held_for_good: false, readers: Vec::new() })
    }

    /// The memory of a table that has not been used lately, and that no queued kernel reads.
    fn take_memory(&mut self, bytes: usize) -> Option<Memory> {
        let recent = recent_tables(self.uploaded.iter().rev().map(|it| &it.table.request));
        let place = self.uploaded[..self.uploaded.len() - recent].iter().position(|old| {
            old.memory.bytes() == bytes
                && old.is_idle()
                && old.readers.iter().all(|reader| reader.end.has_passed())
        })?;
        Some(self.uploaded.remove(place).memory)
    }

    fn place_of(&self, request: &Request) -> Option<usize> {
        let is_its = |kept: &Uploaded| std::ptr::eq(kept.table.request.table(), request.table());
        self.uploaded.iter().rposition(is_its)
    }
}
