//! Queued work. None of it runs until somebody waits for it, so a missing wait always shows.

use std::collections::VecDeque;
use std::sync::Arc;

use super::Handle;
use super::capture::Capture;
use super::context::{Context, unknown};
use crate::error::Result;

/// A graph runs its tasks any number of times.
pub type Task = Arc<dyn Fn(&mut Context) -> Result + Send + Sync>;

/// A stream, and how many of its tasks must be done.
pub type Mark = (Handle, usize);

#[derive(Default)]
pub struct Stream {
    /// Does not wait for the default stream, nor the default stream for it.
    pub non_blocking: bool,
    /// Its handle is void, but its work still completes.
    pub destroyed: bool,
    /// A query has answered "not ready". The next one finds the work done.
    pub polled: bool,
    /// While there is one, tasks go into it and not into the queue.
    pub capture: Option<Capture>,
    waiting: VecDeque<(Vec<Mark>, Task)>,
    done: usize,
}

impl Stream {
    fn length(&self) -> usize {
        self.done + self.waiting.len()
    }
}

/// 1 is `CU_STREAM_LEGACY`, another name for the default stream. 2 is `CU_STREAM_PER_THREAD`, which
/// the stand-in takes for the same.
pub fn canonical(stream: Handle) -> Handle {
    if stream <= 2 { 0 } else { stream }
}

impl Context {
    pub fn stream(&mut self, handle: Handle) -> Result<&mut Stream> {
        let stream = self.streams.get_mut(&canonical(handle)).filter(|stream| !stream.destroyed);
        stream.ok_or_else(|| unknown("a stream", handle))
    }

    /// Queues a task and returns the mark of its completion.
    pub fn enqueue(
        &mut self,
        handle: Handle,
        task: impl Fn(&mut Self) -> Result + Send + Sync + 'static,
    ) -> Result<Mark> {
        let handle = canonical(handle);
        self.refuse_default_stream(handle)?;
        if let Some(capture) = &mut self.stream(handle)?.capture {
            return capture.record(Arc::new(task)).map(|()| (handle, 0));
        }
        let blocks = !self.stream(handle)?.non_blocking;
        let others = self.streams.iter().filter(|&(&other, stream)| {
            blocks && !stream.non_blocking && (other == 0) != (handle == 0)
        });
        let after = others.map(|(&other, stream)| (other, stream.length())).collect();
        let stream = self.stream(handle)?;
        stream.waiting.push_back((after, Arc::new(task)));
        Ok((handle, stream.length()))
    }

    /// Runs a task on the default stream and waits for it, as the synchronous calls do.
    pub fn run_now(
        &mut self,
        task: impl Fn(&mut Self) -> Result + Send + Sync + 'static,
    ) -> Result {
        self.refuse_unsafe_call()?;
        let mark = self.enqueue(0, task)?;
        self.finish(mark)
    }

    /// The mark that a wait for the stream, or a query of it, is about.
    pub fn end_of(&mut self, handle: Handle) -> Result<Mark> {
        self.refuse_wait(Some(handle))?;
        Ok((canonical(handle), self.stream(handle)?.length()))
    }

    pub fn is_finished(&self, (handle, count): Mark) -> bool {
        self.streams[&handle].done >= count
    }

    pub fn finish(&mut self, mark: Mark) -> Result {
        while !self.is_finished(mark) {
            let stream = self.streams.get_mut(&mark.0).expect("streams are never removed");
            let (after, task) = stream.waiting.pop_front().expect("a mark is within its stream");
            stream.done += 1;
            after.into_iter().try_for_each(|earlier| self.finish(earlier))?;
            task(self).inspect_err(|error| self.failure = Some(error.status))?;
        }
        Ok(())
    }

    /// The newest stream goes first, which exposes a consumer that forgot to wait for its producer.
    pub fn finish_all(&mut self) -> Result {
        let ends: Vec<Mark> =
            self.streams.iter().rev().map(|(&handle, stream)| (handle, stream.length())).collect();
        ends.into_iter().try_for_each(|end| self.finish(end))
    }
}
