//! Capturing a stream's work in a graph, and the calls that `cuda.h` forbids meanwhile.

use std::cell::Cell;
use std::thread::{self, ThreadId};

use super::arguments::{Array, Out};
use super::context::{Context, unknown, with_owner};
use super::queue::{Task, canonical};
use super::{Handle, driver_api};
use crate::error::{Result, bail, ensure};

/// Values of `CUstreamCaptureMode`. The one between them binds only the capturing thread.
const GLOBAL: u32 = 0;
const RELAXED: u32 = 2;

thread_local! {
    /// Which captures may forbid this thread's calls.
    static THREADS_MODE: Cell<u32> = const { Cell::new(GLOBAL) };
}

pub struct Capture {
    mode: u32,
    thread: ThreadId,
    /// A forbidden call was made, so no graph will come of it.
    is_invalid: bool,
    tasks: Vec<Task>,
}

impl Capture {
    pub fn record(&mut self, task: Task) -> Result {
        ensure!(!self.is_invalid, StreamCaptureInvalidated, "an earlier call spoiled the capture");
        self.tasks.push(task);
        Ok(())
    }
}

impl Context {
    /// Spoils each capture that `conflicts` picks, given its stream's handle and whether that
    /// stream is blocking. True if there was one.
    fn spoil(&mut self, conflicts: impl Fn(Handle, bool, &Capture) -> bool) -> bool {
        let mut found = false;
        for (&handle, stream) in &mut self.streams {
            if let Some(capture) = &mut stream.capture
                && conflicts(handle, !stream.non_blocking, capture)
            {
                (capture.is_invalid, found) = (true, true);
            }
        }
        found
    }

    /// For what a graph would not replay: allocating, freeing, and copies that the host waits for.
    pub fn refuse_unsafe_call(&mut self) -> Result {
        let mode = THREADS_MODE.get();
        let found = self.spoil(|_, _, capture| match capture.thread == thread::current().id() {
            true => mode != RELAXED && capture.mode != RELAXED,
            false => mode == GLOBAL && capture.mode == GLOBAL,
        });
        ensure!(!found, StreamCaptureUnsupported, "this call is not allowed during a capture");
        Ok(())
    }

    /// For waiting on one stream, or with `None` on all of them. Captured work never completes.
    pub fn refuse_wait(&mut self, stream: Option<Handle>) -> Result {
        let found = self.spoil(|handle, _, _| stream.is_none_or(|stream| stream == handle));
        ensure!(!found, StreamCaptureUnsupported, "a capturing stream cannot be waited for");
        stream.map_or(Ok(()), |stream| self.refuse_default_stream(stream))
    }

    /// The default stream waits for every blocking stream, and so would depend on a capturing one.
    pub fn refuse_default_stream(&mut self, stream: Handle) -> Result {
        let found = canonical(stream) == 0 && self.spoil(|_, is_blocking, _| is_blocking);
        ensure!(!found, StreamCaptureImplicit, "the default stream would depend on a capture");
        Ok(())
    }

    fn graph(&self, handle: Handle) -> Result<Vec<Task>> {
        self.graphs.get(&handle).cloned().ok_or_else(|| unknown("a graph", handle))
    }

    fn add_graph(&mut self, tasks: Vec<Task>, graph: &Out<Handle>) -> Result {
        let handle = self.new_handle();
        self.graphs.insert(handle, tasks);
        graph.set(handle)
    }
}

fn destroy(graph: Handle) -> Result {
    with_owner(graph, |context| {
        context.graphs.remove(&graph).map(drop).ok_or_else(|| unknown("a graph", graph))
    })
}

driver_api! {
    fn cuStreamBeginCapture_v2(stream: Handle, mode: u32) {
        ensure!(mode <= RELAXED, InvalidValue, "unknown capture mode {mode}");
        ensure!(canonical(stream) != 0, StreamCaptureUnsupported, "the default stream cannot capture");
        with_owner(stream, |context| {
            let capture = &mut context.stream(stream)?.capture;
            ensure!(capture.is_none(), IllegalState, "the stream is capturing already");
            *capture = Some(Capture { mode, thread: thread::current().id(), is_invalid: false, tasks: Vec::new() });
            Ok(())
        })
    }

    fn cuThreadExchangeStreamCaptureMode(mode: Array<u8>) {
        let new = u32::from_ne_bytes(mode.get(4)?.try_into().expect("these are four bytes"));
        ensure!(new <= RELAXED, InvalidValue, "unknown capture mode {new}");
        mode.write(&THREADS_MODE.replace(new).to_ne_bytes())
    }

    fn cuStreamEndCapture(stream: Handle, graph: Out<Handle>) {
        graph.set(0)?;
        with_owner(stream, |context| {
            let Some(capture) = context.stream(stream)?.capture.take() else {
                bail!(IllegalState, "the stream is not capturing");
            };
            let may_end = capture.mode == RELAXED || capture.thread == thread::current().id();
            ensure!(may_end, StreamCaptureWrongThread, "another thread began the capture");
            ensure!(!capture.is_invalid, StreamCaptureInvalidated, "an earlier call spoiled the capture");
            context.add_graph(capture.tasks, &graph)
        })
    }

    fn cuStreamIsCapturing(stream: Handle, status: Out<u32>) {
        with_owner(stream, |context| {
            let blocks = context.streams.values().any(|other| other.capture.is_some() && !other.non_blocking);
            ensure!(canonical(stream) != 0 || !blocks, StreamCaptureImplicit, "a blocking stream is capturing");
            let capture = context.stream(stream)?.capture.as_ref();
            status.set(capture.map_or(0, |capture| 1 + u32::from(capture.is_invalid)))
        })
    }

    fn cuGraphInstantiateWithFlags(executable: Out<Handle>, graph: Handle, _flags: u64) {
        with_owner(graph, |context| context.graph(graph).and_then(|tasks| context.add_graph(tasks, &executable)))
    }

    fn cuGraphLaunch(executable: Handle, stream: Handle) {
        with_owner(executable, |context| {
            let tasks = context.graph(executable)?;
            context.enqueue(stream, move |context| tasks.iter().try_for_each(|task| task(context))).map(drop)
        })
    }

    fn cuGraphDestroy(graph: Handle) {
        destroy(graph)
    }

    fn cuGraphExecDestroy(executable: Handle) {
        destroy(executable)
    }
}
