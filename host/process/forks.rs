//! Tells a forked process from its parent. The child has the parent's memory but none of its
//! threads, so work that it hands to an inherited pool would wait forever.

use std::sync::atomic::{AtomicU32, Ordering::SeqCst};

static GENERATION: AtomicU32 = AtomicU32::new(1);

/// A number above zero that is larger in a forked child than in each ancestor that asked for it.
///
/// A process's id would not do: a child can have the id of an ancestor that has ended.
pub(super) fn generation() -> u32 {
    #[cfg(unix)]
    watch_forks();
    GENERATION.load(SeqCst)
}

#[cfg(unix)]
fn watch_forks() {
    use std::sync::atomic::AtomicBool;

    // A `Once` would stay locked in a child that is forked while it runs. If two threads both
    // register the handler, generations merely go up in twos.
    static WATCHING: AtomicBool = AtomicBool::new(false);
    extern "C" fn in_child() {
        GENERATION.fetch_add(1, SeqCst);
    }
    // SAFETY: the handler only changes an atomic, which is allowed straight after a fork.
    if !WATCHING.load(SeqCst) && unsafe { libc::pthread_atfork(None, None, Some(in_child)) } == 0 {
        WATCHING.store(true, SeqCst);
    }
}
