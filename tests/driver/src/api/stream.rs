//! Streams and events.

use std::sync::{Arc, OnceLock};
use std::time::Instant;

use super::arguments::Out;
use super::context::{Context, unknown, with_current, with_owner};
use super::queue::{Mark, Stream};
use super::{Handle, driver_api};
use crate::error::{Result, Status, bail, ensure};

const EVENT_DISABLE_TIMING: u32 = 2;

#[derive(Clone)]
pub struct Event {
    timed: bool,
    /// The latest recording, and when the stream reached it.
    recording: Option<(Mark, Arc<OnceLock<Instant>>)>,
}

impl Context {
    fn event(&mut self, handle: Handle) -> Result<&mut Event> {
        self.events.get_mut(&handle).ok_or_else(|| unknown("an event", handle))
    }

    /// An event that was never recorded counts as complete.
    fn mark_of(&mut self, event: Handle) -> Result<Mark> {
        Ok(self.event(event)?.recording.as_ref().map_or((0, 0), |&(mark, _)| mark))
    }

    /// Says "not ready" once, so that polling is exercised but ends.
    fn poll(&mut self, mark: Mark) -> Result {
        if self.is_finished(mark) {
            return Ok(());
        }
        let stream = self.streams.get_mut(&mark.0).expect("streams are never removed");
        stream.polled = !stream.polled;
        if stream.polled { Err(Status::NotReady.into()) } else { self.finish(mark) }
    }

    fn time_of(&mut self, event: Handle) -> Result<Instant> {
        let Event { timed: true, recording: Some((_, time)) } = self.event(event)? else {
            bail!(InvalidHandle, "the event is not timed, or was never recorded");
        };
        time.get().copied().ok_or(Status::NotReady.into())
    }
}

fn create_stream(stream: &Out<Handle>, flags: u32) -> Result {
    ensure!(flags <= 1, InvalidValue, "unknown stream flags {flags:#x}");
    with_current(|context| {
        let (handle, mut new) = (context.new_handle(), Stream::default());
        new.non_blocking = flags == 1;
        context.streams.insert(handle, new);
        stream.set(handle)
    })
}

/// The interpreter's time. It says nothing about a GPU.
fn elapsed(milliseconds: &Out<f32>, start: Handle, end: Handle) -> Result {
    with_owner(start, |context| {
        let (start, end) = (context.time_of(start)?, context.time_of(end)?);
        milliseconds.set(1e3 * ((end - start).as_secs_f32() - (start - end).as_secs_f32()))
    })
}

driver_api! {
    fn cuStreamCreate(stream: Out<Handle>, flags: u32) {
        create_stream(&stream, flags)
    }

    fn cuStreamCreateWithPriority(stream: Out<Handle>, flags: u32, _priority: i32) {
        create_stream(&stream, flags)
    }

    fn cuStreamDestroy_v2(stream: Handle) {
        ensure!(stream > 2, InvalidHandle, "the default stream cannot be destroyed");
        with_owner(stream, |context| context.stream(stream).map(|stream| stream.destroyed = true))
    }

    fn cuStreamGetFlags(stream: Handle, flags: Out<u32>) {
        with_owner(stream, |context| flags.set(context.stream(stream)?.non_blocking.into()))
    }

    fn cuStreamGetCtx(stream: Handle, owner: Out<Handle>) {
        with_owner(stream, |context| context.stream(stream).map(drop).and_then(|()| owner.set(context.handle)))
    }

    fn cuStreamSynchronize(stream: Handle) {
        with_owner(stream, |context| context.end_of(stream).and_then(|end| context.finish(end)))
    }

    fn cuStreamQuery(stream: Handle) {
        with_owner(stream, |context| context.end_of(stream).and_then(|end| context.poll(end)))
    }

    fn cuStreamWaitEvent(stream: Handle, event: Handle, _flags: u32) {
        with_owner(stream, |context| {
            let mark = context.mark_of(event)?;
            context.enqueue(stream, move |context| context.finish(mark)).map(drop)
        })
    }

    fn cuLaunchHostFunc(stream: Handle, callback: Option<extern "C" fn(usize)>, data: usize) {
        let Some(callback) = callback else { bail!(InvalidValue, "a null callback") };
        let task = move |_: &mut Context| {
            callback(data);
            Ok(())
        };
        with_owner(stream, |context| context.enqueue(stream, task).map(drop))
    }

    fn cuEventCreate(event: Out<Handle>, flags: u32) {
        with_current(|context| {
            let handle = context.new_handle();
            context.events.insert(handle, Event { timed: flags & EVENT_DISABLE_TIMING == 0, recording: None });
            event.set(handle)
        })
    }

    fn cuEventDestroy_v2(event: Handle) {
        with_owner(event, |context| context.events.remove(&event).map(drop).ok_or_else(|| unknown("an event", event)))
    }

    fn cuEventRecord(event: Handle, stream: Handle) {
        with_owner(stream, |context| {
            context.event(event)?;
            ensure!(context.stream(stream)?.capture.is_none(), NotSupported, "the stand-in captures no events");
            let time = Arc::new(OnceLock::new());
            let clock = Arc::clone(&time);
            let mark = context.enqueue(stream, move |_| {
                clock.get_or_init(Instant::now);
                Ok(())
            })?;
            context.event(event).map(|event| event.recording = Some((mark, time)))
        })
    }

    fn cuEventSynchronize(event: Handle) {
        with_owner(event, |context| context.mark_of(event).and_then(|mark| context.finish(mark)))
    }

    fn cuEventQuery(event: Handle) {
        with_owner(event, |context| context.mark_of(event).and_then(|mark| context.poll(mark)))
    }

    fn cuEventElapsedTime(milliseconds: Out<f32>, start: Handle, end: Handle) {
        elapsed(&milliseconds, start, end)
    }

    fn cuEventElapsedTime_v2(milliseconds: Out<f32>, start: Handle, end: Handle) {
        elapsed(&milliseconds, start, end)
    }
}
