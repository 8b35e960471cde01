//! The page's side: starts workers for one task, and shares its chunks among them.

use std::cell::Cell;

use futures::StreamExt;
use futures::channel::mpsc::{UnboundedReceiver, unbounded};
use futures::stream::FuturesUnordered;
use leptos::prelude::window;
use wasm_bindgen::JsCast;
use wasm_bindgen::prelude::*;
use web_sys::{Event, MessageEvent};

use super::{Order, Reply};
use crate::app::browser;
use crate::methods::Outcome;

pub const MOST_WORKERS: usize = 16;
/// Each worker holds its own copy of the task, and tablets have little memory.
const MOST_BY_DEFAULT: usize = 4;
const LONGEST_WAIT_MS: u64 = 1000;
const DIED: &str = "The calculation stopped unexpectedly, perhaps for lack of memory. Your data are safe. \
                    Try again, with fewer draws or fewer workers if need be.";

pub fn worker_count() -> usize {
    let cores = || (window().navigator().hardware_concurrency() as usize).min(MOST_BY_DEFAULT);
    browser::recall("workers")
        .and_then(|count| count.parse().ok())
        .unwrap_or_else(cores)
        .clamp(1, MOST_WORKERS)
}

/// Stops when dropped, which is how work is cancelled and its memory freed.
struct Worker {
    worker: web_sys::Worker,
    replies: UnboundedReceiver<Option<Reply>>,
    _listener: Closure<dyn FnMut(Event)>,
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.worker.set_onmessage(None);
        self.worker.set_onerror(None);
        self.worker.terminate();
    }
}

impl Worker {
    /// Also returns the task's number of chunks.
    async fn planning(task: &str) -> Result<(Self, usize), String> {
        let worker = browser::start_worker()
            .map_err(|_| "This browser would not start a worker for the calculation.")?;
        let (sender, replies) = unbounded();
        let listener = Closure::<dyn FnMut(Event)>::new(move |event: Event| {
            event.prevent_default();
            let reply = event
                .dyn_ref::<MessageEvent>()
                .and_then(|message| serde_wasm_bindgen::from_value(message.data()).ok());
            sender.unbounded_send(reply).unwrap_or_default();
        });
        worker.set_onmessage(Some(listener.as_ref().unchecked_ref()));
        worker.set_onerror(Some(listener.as_ref().unchecked_ref()));
        let mut worker = Self { worker, replies, _listener: listener };
        match worker.ask(Order::Plan(task.into())).await? {
            Reply::Planned { chunks } => Ok((worker, chunks)),
            _ => Err(DIED.into()),
        }
    }

    async fn ask(&mut self, order: Order) -> Result<Reply, String> {
        self.worker
            .post_message(&serde_wasm_bindgen::to_value(&order).map_err(|_| DIED)?)
            .map_err(|_| DIED)?;
        match self.replies.next().await.flatten().ok_or(DIED)? {
            Reply::Failed(message) => Err(message),
            reply => Ok(reply),
        }
    }
}

/// Runs a task given as JSON, and reports the share done. Dropping the future cancels it.
pub async fn run(task: &str, on_progress: &dyn Fn(f64)) -> Result<Outcome, String> {
    let start = js_sys::Date::now();
    let (first, chunks) = Worker::planning(task).await?;
    let planning_ms = (js_sys::Date::now() - start) as u64;
    let (parts, started, finished) = (js_sys::Array::new(), Cell::new(0), Cell::new(0));
    let work = async |worker: Option<Worker>| -> Result<Worker, String> {
        let mut worker = match worker {
            Some(worker) => worker,
            None => {
                // Planning again competes for the cores, which repays only a run that outlasts it.
                browser::sleep(planning_ms.min(LONGEST_WAIT_MS)).await;
                Worker::planning(task).await?.0
            }
        };
        while started.get() < chunks {
            let chunk = started.replace(started.get() + 1);
            let Reply::Part(part) = worker.ask(Order::Run(chunk)).await? else { return Err(DIED.into()) };
            parts.set(chunk as u32, part.into());
            finished.set(finished.get() + 1);
            on_progress(finished.get() as f64 / chunks as f64);
        }
        Ok(worker)
    };

    let others = (1..worker_count().min(chunks)).map(|_| None);
    let mut working: FuturesUnordered<_> = std::iter::once(Some(first)).chain(others).map(&work).collect();
    // Whichever worker ends the last chunk also finishes the task; one that is still planning is not waited for.
    let mut last = loop {
        let worker = working.next().await.ok_or(DIED)??;
        if finished.get() == chunks {
            break worker;
        }
    };
    drop(working);
    match last.ask(Order::Finish(parts.clone())).await? {
        Reply::Done(outcome) => Ok(*outcome),
        _ => Err(DIED.into()),
    }
}
