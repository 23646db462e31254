//! Threads whose stacks are deep enough for the nesting limit.

use std::cell::Cell;
use std::sync::{LazyLock, Mutex};
use std::thread;

use crate::base::limits::{Limit, Limits};

/// Each thread holds a piece of work in memory, so a large machine is not used in full.
const MOST_CORES: usize = 8;

static CORES: LazyLock<usize> =
    LazyLock::new(|| thread::available_parallelism().map_or(1, usize::from).min(MOST_CORES));

thread_local! {
    /// In bytes; 0 for a thread that was started elsewhere.
    static STACK: Cell<usize> = const { Cell::new(0) };
}

/// Applies `work` to every item on several cores, and returns the results in the items' order.
pub fn map<T: Send, R: Send>(limits: &Limits, items: Vec<T>, work: impl Fn(T) -> R + Sync) -> Vec<R> {
    let count = if items.len() > 1 { items.len().min(*CORES) } else { items.len() };
    let queue = Mutex::new(items.into_iter().enumerate());
    let next = || queue.lock().ok()?.next();
    let worker = || std::iter::from_fn(next).map(|(index, item)| (index, work(item))).collect::<Vec<_>>();
    let stack = (32 << 20) + limits.get(Limit::Nesting) * (32 << 10);
    let helper = || {
        STACK.set(stack);
        worker()
    };
    let is_deep = STACK.get() >= stack;
    let mut done = thread::scope(|scope| {
        let threads: Vec<_> = (usize::from(is_deep)..count)
            .filter_map(|_| thread::Builder::new().stack_size(stack).spawn_scoped(scope, helper).ok())
            .collect();
        let mut done = if is_deep || threads.is_empty() { worker() } else { Vec::new() };
        for thread in threads {
            done.extend(thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        }
        done
    });
    done.sort_by_key(|&(index, _)| index);
    done.into_iter().map(|(_, result)| result).collect()
}

/// Runs `work` on a deep stack.
pub fn deep<R: Send>(limits: &Limits, work: impl FnOnce() -> R + Send) -> R {
    map(limits, vec![work], |work| work()).swap_remove(0)
}
