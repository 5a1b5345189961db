//! Contexts: what they own, and which one is current on each thread.

use std::collections::{BTreeMap, HashMap};
use std::sync::atomic::{AtomicU32, Ordering};
use std::sync::{Arc, Mutex};

use super::arguments::Out;
use super::machine::{Machine, Primary, STACK, current, machine};
use super::memory::Pinned;
use super::module::Link;
use super::queue::{Stream, Task};
use super::stream::Event;
use super::{Handle, driver_api, lock};
use crate::error::{Error, Result, Status, bail, ensure, error};
use crate::memory::Memory;
use crate::program::Program;

pub struct Context {
    pub handle: Handle,
    pub machine: &'static Machine,
    pub device: u32,
    flags: u32,
    pub memory: Memory,
    pub pinned: Vec<Pinned>,
    pub modules: HashMap<Handle, Arc<Program>>,
    pub links: HashMap<Handle, Link>,
    /// A module and the number of an entry in it.
    pub functions: HashMap<Handle, (Handle, usize)>,
    /// The default stream is 0.
    pub streams: BTreeMap<Handle, Stream>,
    pub events: HashMap<Handle, Event>,
    /// Graphs, and their executable copies.
    pub graphs: HashMap<Handle, Vec<Task>>,
    /// After a kernel faults, every call in the context returns its status.
    pub failure: Option<Status>,
}

static CONTEXTS: Mutex<BTreeMap<Handle, Arc<Mutex<Context>>>> = Mutex::new(BTreeMap::new());

/// Never repeats, so a stale handle never names a new resource.
fn serial() -> u64 {
    static NEXT: AtomicU32 = AtomicU32::new(1);
    NEXT.fetch_add(1, Ordering::Relaxed).into()
}

impl Context {
    pub fn new_handle(&self) -> Handle {
        self.handle | serial()
    }

    fn create(handle: Handle, machine: &'static Machine, device: u32, flags: u32) {
        let context = Self {
            handle,
            machine,
            device,
            flags,
            memory: Memory::new(machine.settings.memory),
            pinned: Vec::new(),
            modules: HashMap::new(),
            links: HashMap::new(),
            functions: HashMap::new(),
            streams: BTreeMap::from([(0, Stream::default())]),
            events: HashMap::new(),
            graphs: HashMap::new(),
            failure: None,
        };
        lock(&CONTEXTS).insert(handle, Arc::new(Mutex::new(context)));
    }
}

/// Every context of the process.
pub fn all() -> Vec<Arc<Mutex<Context>>> {
    lock(&CONTEXTS).values().cloned().collect()
}

fn synchronize(context: &mut Context) -> Result {
    context.refuse_wait(None).and_then(|()| context.finish_all())
}

fn find(handle: Handle) -> Result<Arc<Mutex<Context>>> {
    let found = lock(&CONTEXTS).get(&handle).cloned();
    found.ok_or_else(|| {
        error!(ContextIsDestroyed, "the context {handle:#x} does not exist any more")
    })
}

fn current_handle() -> Result<Handle> {
    current()
        .map(|(handle, _)| handle)
        .ok_or_else(|| error!(InvalidContext, "no context is current on this thread"))
}

/// Acts on the context that owns a resource. The default stream belongs to the current one.
pub fn with_owner<T>(
    resource: Handle,
    action: impl FnOnce(&mut Context) -> Result<T>,
) -> Result<T> {
    let context = find(if resource >> 32 == 0 { current_handle()? } else { resource >> 32 << 32 })?;
    let mut context = lock(&context);
    context.failure.map_or(Ok(()), |status| Err(Error::from(status)))?;
    action(&mut context)
}

pub fn with_current<T>(action: impl FnOnce(&mut Context) -> Result<T>) -> Result<T> {
    with_owner(0, action)
}

pub fn unknown(what: &str, handle: Handle) -> Error {
    error!(InvalidHandle, "{handle:#x} is not {what} of this context")
}

fn push(handle: Handle) -> Result {
    let context =
        find(handle).map_err(|error| Error { status: Status::InvalidContext, ..error })?;
    let machine = lock(&context).machine;
    STACK.with_borrow_mut(|stack| stack.push((handle, machine)));
    Ok(())
}

fn pop() -> Option<Handle> {
    STACK.try_with(|stack| Some(stack.borrow_mut().pop()?.0)).ok().flatten()
}

fn create(context: &Out<Handle>, flags: u32, device: u32) -> Result {
    let (machine, handle) = (machine()?, serial() << 32);
    Context::create(handle, machine, machine.device(device)?, flags);
    context.set(handle)?;
    push(handle)
}

fn with_primary(device: u32, action: impl FnOnce(&mut Primary) -> Result) -> Result {
    let machine = machine()?;
    let unused = || Primary { handle: serial() << 32, users: 0, flags: 0 };
    action(lock(&machine.primaries).entry(machine.device(device)?).or_insert_with(unused))
}

driver_api! {
    fn cuCtxCreate_v2(context: Out<Handle>, flags: u32, device: u32) {
        create(&context, flags, device)
    }

    fn cuCtxCreate_v4(context: Out<Handle>, _affinities: usize, flags: u32, device: u32) {
        create(&context, flags, device)
    }

    fn cuCtxDestroy_v2(handle: Handle) {
        let machine = lock(&*find(handle)?).machine;
        let is_primary = lock(&machine.primaries).values().any(|primary| primary.handle == handle);
        ensure!(!is_primary, InvalidContext, "a primary context is released, not destroyed");
        lock(&CONTEXTS).remove(&handle);
        if current_handle() == Ok(handle) {
            pop();
        }
        Ok(())
    }

    fn cuDevicePrimaryCtxRetain(context: Out<Handle>, device: u32) {
        with_primary(device, |primary| {
            if find(primary.handle).is_err() {
                Context::create(primary.handle, machine()?, device, primary.flags);
            }
            primary.users += 1;
            context.set(primary.handle)
        })
    }

    fn cuDevicePrimaryCtxRelease_v2(device: u32) {
        with_primary(device, |primary| {
            match primary.users {
                0 => bail!(InvalidContext, "the primary context was not retained"),
                1 => drop(lock(&CONTEXTS).remove(&primary.handle)),
                _ => {}
            }
            primary.users -= 1;
            Ok(())
        })
    }

    fn cuDevicePrimaryCtxReset_v2(device: u32) {
        with_primary(device, |primary| {
            lock(&CONTEXTS).remove(&primary.handle);
            Ok(())
        })
    }

    fn cuDevicePrimaryCtxSetFlags_v2(device: u32, flags: u32) {
        with_primary(device, |primary| {
            primary.flags = flags;
            find(primary.handle).inspect(|context| lock(context).flags = flags).ok();
            Ok(())
        })
    }

    fn cuCtxPushCurrent_v2(handle: Handle) {
        push(handle)
    }

    fn cuCtxPopCurrent_v2(popped: Out<Handle>) {
        popped.offer(current_handle()?)?;
        pop();
        Ok(())
    }

    fn cuCtxSetCurrent(handle: Handle) {
        pop();
        if handle == 0 { Ok(()) } else { push(handle) }
    }

    fn cuCtxGetCurrent(handle: Out<Handle>) {
        handle.set(current_handle().unwrap_or(0))
    }

    fn cuCtxGetDevice(device: Out<u32>) {
        with_current(|context| device.set(context.device))
    }

    fn cuCtxGetDevice_v2(device: Out<u32>, handle: Handle) {
        with_owner(handle, |context| device.set(context.device))
    }

    fn cuCtxGetFlags(flags: Out<u32>) {
        with_current(|context| flags.set(context.flags))
    }

    fn cuCtxGetApiVersion(handle: Handle, version: Out<u32>) {
        with_owner(handle, |_| version.set(3020))
    }

    fn cuCtxSynchronize() {
        with_current(synchronize)
    }

    fn cuCtxSynchronize_v2(handle: Handle) {
        with_owner(handle, synchronize)
    }
}
