//! One task's progress and result, as a screen shows them.

use std::sync::Arc;

use futures::future::{AbortHandle, abortable};
use leptos::prelude::*;

use super::pool;
use crate::app::state::t;
use crate::app::widgets::{Tone, banner, button};
use crate::methods::Outcome;
use crate::project::ids::digest;
use crate::project::task::Task;
use crate::report::numbers::as_sentence;

#[derive(Clone, Copy)]
pub struct Run {
    /// The share done, while it runs.
    progress: RwSignal<Option<f64>>,
    failure: RwSignal<Option<String>>,
    /// The last result, with the fingerprint of the task that gave it.
    pub result: RwSignal<Option<Arc<(String, Outcome)>>>,
    /// The fingerprint of the task underway, and the way to stop it.
    running: StoredValue<Option<(String, AbortHandle)>>,
}

impl Run {
    /// A run made inside a screen is cancelled when the screen is left.
    pub fn new() -> Self {
        let run = Self {
            progress: RwSignal::new(None),
            failure: RwSignal::new(None),
            result: RwSignal::new(None),
            running: StoredValue::new(None),
        };
        on_cleanup(move || run.cancel());
        run
    }

    pub fn start(self, task: &Task) {
        self.cancel();
        self.progress.set(Some(0.0));
        self.failure.set(None);
        let json = task.to_json();
        let fingerprint = digest(json.as_bytes());
        let (work, handle) = abortable(async move {
            match pool::run(&json, &|share| self.progress.set(Some(share))).await {
                Ok(outcome) => self.result.set(Some(Arc::new((digest(json.as_bytes()), outcome)))),
                Err(message) => {
                    self.result.set(None);
                    self.failure.set(Some(as_sentence(&message)));
                }
            }
            self.progress.set(None);
        });
        self.running.set_value(Some((fingerprint, handle)));
        leptos::task::spawn_local(async { work.await.unwrap_or_default() });
    }

    pub fn cancel(self) {
        self.running.try_update_value(Option::take).flatten().iter().for_each(|(_, handle)| handle.abort());
        self.progress.try_set(None);
    }

    pub fn clear(self) {
        self.cancel();
        self.failure.set(None);
        self.result.set(None);
    }

    pub fn is_running(self) -> bool {
        self.progress.with(Option::is_some)
    }

    /// Whether the task with this fingerprint is underway, or else was the last to give a result.
    pub fn is_for(self, fingerprint: &str) -> bool {
        match self.is_running() {
            true => self.running.with_value(|running| running.as_ref().is_some_and(|it| it.0 == fingerprint)),
            false => self.result.with(|result| result.as_ref().is_some_and(|it| it.0 == fingerprint)),
        }
    }

    pub fn has_failed(self) -> bool {
        self.failure.with(Option::is_some)
    }

    /// Progress and a way to cancel while it runs, or why it failed.
    pub fn status(self) -> AnyView {
        let failure = move || self.failure.get().map(|message| banner(Tone::Fault, message, Vec::new()));
        view! { {progress_bar(self.progress, move || self.cancel())} {failure} }.into_any()
    }
}

/// Shown while `progress` holds the share done.
pub fn progress_bar(progress: RwSignal<Option<f64>>, cancel: impl Fn() + Copy + Send + 'static) -> AnyView {
    let is_running = Memo::new(move |_| progress.with(Option::is_some));
    let bar = move || {
        view! {
            <div class="panel row progress" data-testid="progress">
                <label class="grow">{t("please-wait")} <progress max="1" value=move || progress.get().unwrap_or(0.0) /></label>
                {button("", t("cancel"), cancel)}
            </div>
        }
    };
    (move || is_running.get().then(bar)).into_any()
}
