//! Work on all cores, and on stacks that are deep enough for the nesting limit.

use std::sync::Mutex;
use std::thread;

use crate::limits::{Limit, Limits};

/// Applies `work` to every item on all cores, and returns the results in the items' order.
pub fn map<T: Send, R: Send>(limits: &Limits, items: Vec<T>, work: impl Fn(T) -> R + Sync) -> Vec<R> {
    let count = cores_for(items.len());
    let queue = Queue(Mutex::new(items.into_iter().enumerate()));
    let worker = || queue.work_off(&work);
    let stack = (32 << 20) + limits.get(Limit::Nesting) * (32 << 10);
    let mut done: Vec<_> = thread::scope(|scope| {
        let spawn = |_| thread::Builder::new().stack_size(stack).spawn_scoped(scope, worker).ok();
        let threads: Vec<_> = (0..count).filter_map(spawn).collect();
        threads.into_iter().flat_map(joined).collect()
    });
    // Anything is left only if no thread could be started.
    done.extend(worker());
    in_order(done)
}

/// Like [`map`], for pieces of a millisecond that need no deep stack: the calling thread takes a share.
pub fn share<R: Send>(pieces: usize, work: impl Fn(usize) -> R + Sync) -> Vec<R> {
    let queue = Queue(Mutex::new((0..pieces).enumerate()));
    let worker = || queue.work_off(&work);
    in_order(thread::scope(|scope| {
        let spawn = |_| thread::Builder::new().spawn_scoped(scope, worker).ok();
        let threads: Vec<_> = (1..cores_for(pieces)).filter_map(spawn).collect();
        worker().into_iter().chain(threads.into_iter().flat_map(joined)).collect()
    }))
}

/// Runs `work` on a deep stack.
pub fn deep<R: Send>(limits: &Limits, work: impl FnOnce() -> R + Send) -> R {
    map(limits, vec![work], |work| work()).swap_remove(0)
}

/// Numbered items, which several threads take one at a time.
struct Queue<I>(Mutex<I>);

impl<T, I: Iterator<Item = (usize, T)>> Queue<I> {
    fn work_off<R>(&self, work: impl Fn(T) -> R) -> Vec<(usize, R)> {
        std::iter::from_fn(|| self.0.lock().ok()?.next()).map(|(index, item)| (index, work(item))).collect()
    }
}

fn cores_for(items: usize) -> usize {
    if items > 1 { thread::available_parallelism().map_or(1, usize::from).min(items) } else { 1 }
}

fn joined<R>(thread: thread::ScopedJoinHandle<R>) -> R {
    thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}

fn in_order<R>(mut done: Vec<(usize, R)>) -> Vec<R> {
    done.sort_by_key(|&(index, _)| index);
    done.into_iter().map(|(_, result)| result).collect()
}
